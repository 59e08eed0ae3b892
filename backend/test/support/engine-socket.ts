import { once } from "node:events";
import { WebSocket } from "ws";

/** A bare relay client, which shows a test exactly what was on the wire. */
export class TestSocket {
  /** Every message so far. */
  received = [];
  /** Resolves with `{code, reason}`. */
  closed;
  #taken = new Set();
  #waiters = new Set();
  #serial = 0;

  constructor(
    readonly ws,
    readonly relayUrl,
    readonly clock,
  ) {
    ws.on("message", (data) => {
      this.received.push(JSON.parse(data));
      for (const waiter of this.#waiters) waiter();
    });
    this.closed = new Promise((resolve) => {
      ws.on("close", (code, reason) => resolve({ code, reason: String(reason) }));
    });
  }

  /** Rejects with the status and the reason where the upgrade is refused. */
  static async open(url, { headers, relayUrl = url, clock }) {
    const ws = new WebSocket(url, { headers });
    const socket = new TestSocket(ws, relayUrl, clock);
    ws.on("unexpected-response", (request, response) => {
      ws.emit("error", new Error(`${response.statusCode} ${response.headers["x-reason"]}`));
      request.destroy();
    });
    await once(ws, "open");
    ws.on("error", () => {});
    [, socket.challenge] = await socket.next(([type]) => type === "AUTH");
    return socket;
  }

  send(...message) {
    this.ws.send(JSON.stringify(message));
  }

  /** The first message that passes the test and that no earlier call took. */
  next(test) {
    return new Promise((resolve, reject) => {
      let at = 0;
      const look = () => {
        for (; at < this.received.length; at++) {
          const message = this.received[at];
          if (this.#taken.has(message) || !test(message)) continue;
          this.#taken.add(message);
          this.#waiters.delete(look);
          return resolve(message);
        }
      };
      this.#waiters.add(look);
      look();
      this.closed.then(({ code }) => reject(new Error(`the socket closed with ${code}`)));
    });
  }

  async #answerTo(type, event) {
    this.send(type, event);
    const [, , ok, message] = await this.next(([form, id]) => form === "OK" && id === event.id);
    return { ok, message };
  }

  authEvent(user, relayUrl = this.relayUrl) {
    const tags = [
      ["relay", relayUrl],
      ["challenge", this.challenge],
    ];
    return user.sign({ kind: 22242, tags, content: "", created_at: this.clock.seconds() });
  }

  auth(user, relayUrl) {
    return this.#answerTo("AUTH", this.authEvent(user, relayUrl));
  }

  /** Gives `{ok, message}`. */
  publish(event) {
    return this.#answerTo("EVENT", event);
  }

  /** Publishes an event that must be accepted, and gives it back. */
  async post(event) {
    const { ok, message } = await this.publish(event);
    if (!ok) throw new Error(`kind ${event.kind} was refused: ${message}`);
    return event;
  }

  eventsOf(id) {
    return this.received.filter((m) => m[0] === "EVENT" && m[1] === id).map((m) => m[2]);
  }

  /** Opens a subscription. Gives its `id` and `events`, with `hints` or why it was `closed`. */
  async subscribe(...filters) {
    const id = `sub${++this.#serial}`;
    this.send("REQ", id, ...filters);
    const end = await this.next(([type, sub]) => sub === id && /EOSE|CLOSED/.test(type));
    const history = this.received.slice(0, this.received.lastIndexOf(end));
    const events = history.filter((m) => m[0] === "EVENT" && m[1] === id).map((m) => m[2]);
    return { id, events, [end[0] === "EOSE" ? "hints" : "closed"]: end[2] };
  }

  /** The history of some filters. Throws where the request is refused. */
  async query(...filters) {
    const { id, events, closed } = await this.subscribe(...filters);
    if (closed) throw new Error(closed);
    this.send("CLOSE", id);
    return events;
  }

  async count(...filters) {
    const id = `count${++this.#serial}`;
    this.send("COUNT", id, ...filters);
    const [type, , answer] = await this.next(([, sub]) => sub === id);
    if (type === "CLOSED") throw new Error(answer);
    return answer.count;
  }

  /** A round trip, after which all that the relay had for this socket has come. */
  async settle() {
    const id = `settle${++this.#serial}`;
    this.send("REQ", id, { ids: [] });
    await this.next(([, sub]) => sub === id);
    this.send("CLOSE", id);
  }

  close() {
    this.ws.terminate();
  }
}
