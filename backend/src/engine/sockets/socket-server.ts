import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { type WebSocket, WebSocketServer } from "ws";
import type { Visit } from "../http/visit.ts";
import { LIMITS } from "../limits.ts";
import { Client, type SocketRules } from "./client.ts";
import { parseOrder } from "./filter.ts";
import { receive } from "./messages.ts";

/** How long a peer gets to answer our closing message when the engine stops. */
const GOODBYE_MILLIS = 1000;

/** Messages a little past the limit get a refusal that names it; larger ones close with 1009. */
const MAX_FRAME_BYTES = 2 * LIMITS.messageBytes;

export class SocketServer {
  readonly #server = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    maxPayload: MAX_FRAME_BYTES,
  });
  readonly #clients = new Map<WebSocket, Client>();
  readonly #openByAddress = new Map<string, number>();
  #silent = new Set<WebSocket>();

  constructor(private readonly rules: SocketRules) {}

  accept(request: IncomingMessage, stream: Duplex, head: Buffer, visit: Visit): void {
    const query = new URLSearchParams(request.url?.split("?")[1]);
    const order = parseOrder(query.get("algo"));
    this.#server.handleUpgrade(request, stream, head, (webSocket) => {
      this.#open(webSocket, new Client(webSocket, stream, visit, this.rules, order));
    });
  }

  /** Keeps connections alive through proxies, and drops those that were silent since last time. */
  heartbeat(): void {
    for (const webSocket of this.#silent) webSocket.terminate();
    this.#silent = new Set(this.#clients.keys());
    for (const webSocket of this.#silent) webSocket.ping();
  }

  /** Answers the messages that have come, then closes each connection with 1001. */
  async close(): Promise<void> {
    this.#server.close();
    const goodbyes = [...this.#clients].map(async ([webSocket, client]) => {
      const closed = new Promise((resolve) => webSocket.once("close", resolve));
      await client.inbox.finish();
      client.outbox.close(1001, "the relay is restarting");
      client.release();
      const timer = setTimeout(() => webSocket.terminate(), GOODBYE_MILLIS);
      await closed;
      clearTimeout(timer);
    });
    await Promise.all(goodbyes);
  }

  #open(webSocket: WebSocket, client: Client) {
    const { connections } = client.relay.services.metrics;
    const open = this.#count(client.visit.address, 1);
    connections.inc();
    this.#clients.set(webSocket, client);
    client.relay.live.listeners.add(client);
    webSocket.on("message", (data: Buffer) => {
      this.#silent.delete(webSocket);
      receive(client, data);
    });
    webSocket.on("pong", () => this.#silent.delete(webSocket));
    // ws answers a ping by itself, so pings from a peer that never reads would pile up pongs.
    webSocket.on("ping", () => client.outbox.enforceLimit());
    // After a protocol error ws closes the connection with the fitting code.
    webSocket.on("error", () => {});
    webSocket.on("close", () => {
      this.#count(client.visit.address, -1);
      connections.dec();
      this.#clients.delete(webSocket);
      this.#silent.delete(webSocket);
      client.release();
    });
    const most = this.rules.rates.socketsPerAddress;
    if (open > most) return client.drop(1008, `rate-limited: at most ${most} sockets an address`);
    client.send("AUTH", client.challenge);
    client.review();
  }

  #count(address: string, change: 1 | -1): number {
    const open = (this.#openByAddress.get(address) ?? 0) + change;
    if (open > 0) this.#openByAddress.set(address, open);
    else this.#openByAddress.delete(address);
    return open;
  }
}
