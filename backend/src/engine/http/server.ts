import { createServer, type IncomingMessage, type Server, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import { getRequestListener, type HttpBindings } from "@hono/node-server";
import type { Logger } from "pino";
import type { ControlApp } from "../control/control-env.ts";
import type { SocketServer } from "../sockets/socket-server.ts";
import type { Store } from "../store/store.ts";
import { CORS_HEADERS } from "./cors.ts";
import type { Locate } from "./destination.ts";
import { healthResponse } from "./health.ts";
import type { RelayApp } from "./visit.ts";

interface Parts {
  locate: Locate;
  relays: RelayApp;
  control: ControlApp;
  callWebhook(incoming: IncomingMessage): Promise<Response>;
  sockets: SocketServer;
  store: Store;
  log: Logger;
}

const UNAVAILABLE = "the relay is unavailable just now";
/** Uploads and imports may take long, so a request is cut off for silence and not for its length. */
const SILENCE_MILLIS = 5 * 60_000;

function refusal(status: number, reason: string): Response {
  return new Response(reason, { status, headers: { "X-Reason": reason } });
}

async function answer(parts: Parts, request: Request, env: HttpBindings): Promise<Response> {
  const { incoming, outgoing } = env;
  const destination = await parts.locate(incoming);
  if (destination.to === "health") return healthResponse(destination.path, parts.store);
  if (destination.to === "call-webhook") return parts.callWebhook(incoming);
  if (destination.to === "control") {
    return parts.control.fetch(request, { ...env, url: destination.url });
  }
  for (const [name, value] of Object.entries(CORS_HEADERS)) outgoing.setHeader(name, value);
  if (request.method === "OPTIONS") return new Response(null, { status: 204 });
  if (destination.to === "nowhere") return refusal(destination.status, destination.reason);
  destination.visit.relay.holdUntilClosed(outgoing);
  return parts.relays.fetch(request, { ...env, visit: destination.visit });
}

function refuseUpgrade(stream: Duplex, status: number, reason: string) {
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    "Connection: close",
    "Content-Type: text/plain",
    `Content-Length: ${Buffer.byteLength(reason)}`,
    `X-Reason: ${reason}`,
  ];
  stream.end(`${head.join("\r\n")}\r\n\r\n${reason}`, () => stream.destroy());
}

async function upgrade(parts: Parts, request: IncomingMessage, stream: Duplex, head: Buffer) {
  const destination = await parts.locate(request);
  if (destination.to === "nowhere") {
    refuseUpgrade(stream, destination.status, destination.reason);
  } else if (destination.to !== "relay" || !/^\/*$/.test(destination.visit.path)) {
    // NIP-01: a relay takes connections at one endpoint.
    refuseUpgrade(stream, 404, "there is no relay at this address");
  } else {
    parts.sockets.accept(request, stream, head, destination.visit);
  }
}

/** One port for every relay's sockets and HTTP, and for the control API. */
export function engineServer(parts: Parts): Server {
  const { log } = parts;
  const listener = getRequestListener(async (request, env) => {
    try {
      if ("stream" in env.incoming || "stream" in env.outgoing) return refusal(505, "use HTTP/1.1");
      return await answer(parts, request, { incoming: env.incoming, outgoing: env.outgoing });
    } catch (err) {
      log.error({ err }, "could not route a request");
      return refusal(503, UNAVAILABLE);
    }
  });
  const server = createServer({ requestTimeout: 0, headersTimeout: 60_000 }, listener);
  server.timeout = SILENCE_MILLIS;
  // Longer than a proxy's or the platform's own, so that neither reuses a socket as we close it.
  server.keepAliveTimeout = 125_000;
  server.on("upgrade", (request, stream, head) => {
    stream.on("error", () => stream.destroy());
    upgrade(parts, request, stream, head).catch((err) => {
      log.error({ err }, "could not route a connection");
      refuseUpgrade(stream, 503, UNAVAILABLE);
    });
  });
  return server;
}
