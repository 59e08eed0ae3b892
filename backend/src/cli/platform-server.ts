import { once } from "node:events";
import { createServer, type RequestListener, type ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";

const GRACE_MS = 5000;

/** The port is taken before the wiring, which needs its number. Early requests wait for `open`. */
export function createPlatformServer() {
  const underWay = new Set<ServerResponse>();
  let open = (_listener: RequestListener) => {};
  const opened = new Promise<RequestListener>((resolve) => {
    open = resolve;
  });

  // Imports are long requests; every other body has a deadline of its own.
  const timeouts = { headersTimeout: 20_000, requestTimeout: 3_600_000, keepAliveTimeout: 65_000 };
  const server = createServer(timeouts, async (request, response) => {
    underWay.add(response.once("close", () => underWay.delete(response)));
    (await opened)(request, response);
  });

  /** Stops listening, and gives the requests under way a moment to finish. */
  async function close(): Promise<void> {
    server.close();
    const finished = Promise.allSettled([...underWay].map((response) => once(response, "close")));
    await Promise.race([finished, sleep(GRACE_MS)]);
    server.closeAllConnections();
  }
  return { server, open, close };
}
