import { randomBytes } from "node:crypto";
import { connect, type Socket } from "node:net";
import { frame, type OnFrame, OPCODE, readFrames } from "./frames.ts";

/** Nothing in a workload waits this long for one answer. */
const SILENCE_MILLIS = 60_000;
const READ_BUFFER = Buffer.allocUnsafe(1024 * 1024);

export type Kind = "EVENT" | "EOSE" | "OK" | "AUTH" | "other";

/** `read` parses the message, and works only during the call. Returning true ends the wait. */
export type Listener = (kind: Kind, read: () => string) => boolean;

/** Relays write compact JSON, so two letters tell the message without parsing it. */
const KINDS = new Map(
  (["EVENT", "EOSE", "OK", "AUTH"] as const).map((kind) => [
    Buffer.from(kind).readUInt16BE(),
    kind,
  ]),
);

/** A WebSocket client that does next to nothing, since it shares the cores with the server. */
export class RelaySocket {
  /** From NIP-42, once the relay has sent it. */
  challenge: string | undefined;
  readonly #socket: Socket;
  #wait: { listener: Listener; resolve(): void; reject(error: unknown): void } | undefined;
  #onOpen: ((status: string) => void) | undefined;
  #unread: Buffer = Buffer.alloc(0);
  #unsent: Buffer[] | undefined;

  /** Always dials loopback: the URL's host name goes only into the Host header. */
  private constructor(readonly url: URL) {
    const callback = (length: number) => this.#receive(READ_BUFFER.subarray(0, length));
    const onread = { buffer: READ_BUFFER, callback };
    this.#socket = connect({ host: "127.0.0.1", port: Number(url.port), noDelay: true, onread });
    const fail = (error: unknown) => {
      this.#onOpen?.(String(error));
      this.#wait?.reject(error);
    };
    this.#socket.on("error", fail).on("close", () => fail(new Error(`${url} hung up`)));
  }

  static async open(url: URL): Promise<RelaySocket> {
    const socket = new RelaySocket(url);
    const head = [
      `GET ${url.pathname} HTTP/1.1`,
      `Host: ${url.host}`,
      "Connection: Upgrade",
      "Upgrade: websocket",
      "Sec-WebSocket-Version: 13",
      `Sec-WebSocket-Key: ${randomBytes(16).toString("base64")}`,
    ];
    socket.send(Buffer.from(`${head.join("\r\n")}\r\n\r\n`));
    const status = await new Promise<string>((resolve) => {
      socket.#onOpen = resolve;
    });
    if (status.startsWith("HTTP/1.1 101")) return socket;
    socket.close();
    throw new Error(`${url} refused a connection: ${status}`);
  }

  /** Frames sent in answer to one read leave in one write. */
  send(bytes: Buffer): void {
    if (this.#unsent) this.#unsent.push(bytes);
    else this.#socket.write(bytes);
  }

  /** Hands messages to the listener until it has had enough. Any refusal is an error. */
  until(listener: Listener): Promise<void> {
    const silence = () => this.#wait?.reject(new Error(`${this.url} took too long`));
    const timer = setTimeout(silence, SILENCE_MILLIS);
    return new Promise<void>((resolve, reject) => {
      if (this.#socket.destroyed) throw new Error(`${this.url} hung up`);
      this.#wait = { listener, resolve, reject };
    }).finally(() => clearTimeout(timer));
  }

  close(): void {
    this.#socket.destroy();
  }

  #receive(chunk: Buffer): boolean {
    let data = this.#unread.length > 0 ? Buffer.concat([this.#unread, chunk]) : chunk;
    const headEnd = this.#onOpen ? data.indexOf("\r\n\r\n") : -1;
    if (headEnd >= 0) {
      this.#onOpen?.(data.toString("latin1", 0, data.indexOf("\r\n")));
      this.#onOpen = undefined;
      data = data.subarray(headEnd + 4);
    }
    const unsent: Buffer[] = [];
    this.#unsent = unsent;
    try {
      if (!this.#onOpen) data = readFrames(data, this.#onFrame);
    } catch (error) {
      this.#wait?.reject(error);
    }
    this.#unread = data.length > 0 ? Buffer.from(data) : data;
    this.#unsent = undefined;
    if (unsent.length > 0) this.#socket.write(Buffer.concat(unsent));
    return true;
  }

  readonly #onFrame: OnFrame = (opcode, data, start, end) => {
    if (opcode === OPCODE.ping) return this.send(frame(data.subarray(start, end), OPCODE.pong));
    const read = () => data.toString("utf8", start, end);
    const kind = (opcode === OPCODE.text && KINDS.get(data.readUInt16BE(start + 2))) || "other";
    if (kind === "other") throw new Error(`${this.url} said ${read()}`);
    if (kind === "AUTH") this.challenge = JSON.parse(read())[1];
    const wait = this.#wait;
    if (!wait?.listener(kind, read)) return;
    this.#wait = undefined;
    wait.resolve();
  };
}
