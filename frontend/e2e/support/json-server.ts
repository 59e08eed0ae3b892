import { text } from "node:stream/consumers";
import { startLoopbackServer } from "../../../backend/test/support/loopback-server.ts";

const CORS = {
  "Access-Control-Allow-Origin": "*",
  "Access-Control-Allow-Headers": "*, Authorization",
};

/** Routes, named like "POST /signin", answer `[status, body, headers]`. Keeps what it was sent. */
export async function startJsonServer(routes) {
  const requests = [];
  const server = await startLoopbackServer(async (request, response) => {
    if (request.method === "OPTIONS") return response.writeHead(204, CORS).end();
    const url = new URL(request.url, server.url);
    const body = JSON.parse((await text(request)) || "{}");
    const route = `${request.method} ${url.pathname}`;
    requests.push({ route, body });
    const query = Object.fromEntries(url.searchParams);
    const answer = routes[route]?.({ body, query, headers: request.headers });
    const [status, json, headers] = answer ?? [404, { error: "Not found" }];
    response.writeHead(status, { ...CORS, "Content-Type": "application/json", ...headers });
    response.end(JSON.stringify(json));
  });
  return { ...server, requests };
}
