import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { type WebSocket, WebSocketServer } from "ws";

/** An HTTP server on a free loopback port, which counts its connections and cuts them on close. */
export async function startLoopbackServer(listener?: RequestListener) {
  const server = createServer(listener);
  const open = new Set<Socket>();
  let accepted = 0;
  server.on("connection", (socket) => {
    accepted++;
    open.add(socket);
    socket.on("error", () => {}).once("close", () => open.delete(socket));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  const dropConnections = () => {
    for (const socket of open) socket.destroy();
  };
  return {
    server,
    port,
    url: `http://127.0.0.1:${port}`,
    wsUrl: `ws://127.0.0.1:${port}/`,
    accepted: () => accepted,
    open: () => open.size,
    dropConnections,
    close() {
      dropConnections();
      server.close();
    },
  };
}

type Script = (
  message: unknown[],
  send: (...message: unknown[]) => void,
  socket: WebSocket,
) => void;

/** A relay that says only what the script tells it to. */
export async function startScriptedRelay(script: Script) {
  const loopback = await startLoopbackServer();
  new WebSocketServer({ server: loopback.server }).on("connection", (socket) => {
    const send = (...message: unknown[]) => socket.send(JSON.stringify(message));
    socket.on("error", () => {});
    socket.on("message", (data) => script(JSON.parse(data.toString()), send, socket));
  });
  return loopback;
}

/** A relay that is down: its proxy answers 503. */
export function startDownRelay() {
  return startLoopbackServer((_request, response) => response.writeHead(503).end());
}
