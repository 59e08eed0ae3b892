import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type IncomingMessage } from "node:http";
import type { Logger } from "pino";
import { type Answer, errorAnswer } from "../errors.ts";

export interface RawRequest {
  method: string;
  path: string;
  headers: IncomingHttpHeaders;
  /** The query and the body together, still encoded. */
  form: string;
}

type Answerer = (request: RawRequest) => Promise<Answer | "lost">;

const MAX_BODY_BYTES = 1024 * 1024;

export async function listen(answerer: Answerer, log: Logger) {
  const server = createServer(async (incoming, outgoing) => {
    const answer = await answerIncoming(incoming, answerer).catch((error: unknown) => {
      log.error({ err: error }, "the Stripe simulator failed to answer");
      return errorAnswer(500);
    });
    if (answer === "lost") {
      outgoing.destroy();
      return;
    }
    outgoing.writeHead(answer.status, { "content-type": "application/json", ...answer.headers });
    outgoing.end(JSON.stringify(answer.body));
  });
  // Closing an idle connection just as the SDK reuses it would look like a lost answer.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");
  const address = server.address();
  if (address === null || typeof address === "string") throw new Error("no port was assigned");

  return {
    port: address.port,
    async close(): Promise<void> {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}

async function answerIncoming(incoming: IncomingMessage, answerer: Answerer) {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of incoming) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (size > MAX_BODY_BYTES) return errorAnswer(413);
  const url = new URL(incoming.url ?? "/", "http://127.0.0.1");
  return answerer({
    method: incoming.method ?? "GET",
    path: url.pathname,
    headers: incoming.headers,
    form: `${url.search}&${Buffer.concat(chunks).toString()}`,
  });
}
