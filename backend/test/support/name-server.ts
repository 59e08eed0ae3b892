import { onTestFinished } from "vitest";
import { startLoopbackServer } from "./loopback-server.ts";

/** A company's NIP-05 server, for one test. Set `answer` to reply in some other way. */
export async function startNameServer() {
  const company = { names: {}, asked: [], answer: undefined, domain: "" };
  const server = await startLoopbackServer((request, response) => {
    company.asked.push(request.url);
    const honestly = () => response.end(JSON.stringify({ names: company.names }));
    return company.answer ? company.answer(response, honestly) : honestly();
  });
  onTestFinished(server.close);
  company.domain = `company.localhost:${server.port}`;
  return company;
}
