import { once } from "node:events";
import { createServer } from "node:net";

let next = 0;

/**
 * A free port that stays free across a restart: it is below the range that the system hands to
 * outgoing sockets, and each test process walks its own part of the numbers.
 */
export async function freePort() {
  for (;;) {
    const port = 10_000 + ((process.pid * 97 + next++) % 22_000);
    const server = createServer().listen(port, "127.0.0.1");
    const isFree = await once(server, "listening").then(
      () => true,
      () => false,
    );
    await new Promise((resolve) => server.close(resolve));
    if (isFree) return port;
  }
}
