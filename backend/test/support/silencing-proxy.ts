import { once } from "node:events";
import { connect, createServer } from "node:net";

/** Stands before a loopback server. `silence` makes the open connections drop all, and stay open. */
export async function silencingProxy(target) {
  const url = new URL(target);
  const port = Number(url.port);
  const sockets = [];
  const server = createServer((client) => {
    const upstream = connect(port, "127.0.0.1");
    sockets.push(...[client, upstream].map((socket) => socket.on("error", () => {})));
    client.pipe(upstream).pipe(client);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  url.port = server.address().port;
  return {
    url: url.href,
    silence() {
      for (const socket of sockets) socket.unpipe();
    },
    close() {
      for (const socket of sockets) socket.destroy();
      server.close();
    },
  };
}
