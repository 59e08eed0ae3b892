import type { Duplex } from "node:stream";
import { WebSocket } from "ws";
import { LIMITS } from "../limits.ts";
import { Frames, type Piece } from "./frames.ts";

/** History pauses while this much is unsent, which leaves the rest of the limit to live events. */
const HIGH_WATER_BYTES = 1024 * 1024;
const WRITE_BYTES = 128 * 1024;

/** Nearly every write goes to the kernel at once, so all connections can share one buffer. */
let scratch = Buffer.allocUnsafe(WRITE_BYTES);

function write(stream: Duplex, frames: Frames) {
  const isQueued = stream.writableLength > 0;
  stream.write(frames.join(isQueued ? undefined : scratch));
  // What the kernel did not take stays in that buffer, which is now this stream's.
  if (!isQueued && stream.writableLength > 0) scratch = Buffer.allocUnsafe(WRITE_BYTES);
}

/** A connection's outgoing messages. Those of one turn of the event loop leave in one write. */
export class Outbox {
  /** Live events that wait for a subscription's history to end. */
  heldBytes = 0;
  #unsent: Frames | undefined;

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

  /** One message, from its pieces. */
  send(...pieces: Piece[]): void {
    if (!this.isOpen) return;
    if (!this.#unsent) {
      this.#unsent = new Frames();
      setImmediate(() => this.#flush());
    }
    this.#unsent.add(pieces);
    if (this.#unsent.bytes > WRITE_BYTES) this.#flush();
  }

  close(code: number, reason: string): void {
    this.#flush();
    this.webSocket.close(code, reason);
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

  #flush() {
    const frames = this.#unsent;
    this.#unsent = undefined;
    if (!frames || !this.isOpen) return;
    write(this.stream, frames);
    this.enforceLimit();
  }
}
