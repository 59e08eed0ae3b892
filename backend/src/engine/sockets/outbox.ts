import type { Duplex } from "node:stream";
import { WebSocket } from "ws";
import { LIMITS } from "../limits.ts";

/** History pauses while this much is unsent, which leaves the rest of the limit to live events. */
const HIGH_WATER_BYTES = 1024 * 1024;
const CORKED_BYTES = 128 * 1024;

/** A connection's outgoing messages. Those of one tick leave in one write. */
export class Outbox {
  /** Live events that wait for a subscription's history to end. */
  heldBytes = 0;
  #corkedBytes = 0;

  constructor(
    private readonly webSocket: WebSocket,
    private readonly stream: Duplex,
  ) {}

  get isOpen(): boolean {
    return this.webSocket.readyState === WebSocket.OPEN;
  }

  get isBackedUp(): boolean {
    return this.isOpen && this.stream.writableLength > HIGH_WATER_BYTES;
  }

  send(message: string): void {
    if (!this.isOpen) return;
    if (this.#corkedBytes === 0) {
      this.stream.cork();
      process.nextTick(() => this.#uncork());
    }
    this.#corkedBytes += message.length;
    this.webSocket.send(message);
    if (this.#corkedBytes > CORKED_BYTES) this.#uncork();
    this.enforceLimit();
  }

  /** A reader this far behind would not get a closing message either. */
  enforceLimit(): void {
    if (this.stream.writableLength + this.heldBytes > LIMITS.unsentBytes) {
      this.webSocket.terminate();
    }
  }

  /** Resolves when the reader has caught up, or has gone. */
  drained(): Promise<void> {
    return new Promise((resolve) => {
      const done = () => {
        this.stream.off("drain", done).off("close", done);
        resolve();
      };
      this.stream.on("drain", done).on("close", done);
    });
  }

  #uncork() {
    if (this.#corkedBytes === 0) return;
    this.#corkedBytes = 0;
    this.stream.uncork();
  }
}
