import { on } from "node:events";
import type { IncomingMessage } from "node:http";
import { MessageChannel } from "node:worker_threads";
import { refuse } from "./refuse.ts";

const { port1: nowhere } = new MessageChannel();
nowhere.close();

/** A transfer to a closed port frees a buffer now. V8 would let some 40 MB of them pile up. */
function free({ buffer, byteLength }: Buffer) {
  const isOwn = buffer instanceof ArrayBuffer && buffer.byteLength === byteLength;
  if (isOwn) nowhere.postMessage(null, [buffer]);
}

/** A request's body. Each piece is gone once the next is asked for. */
export async function* requestBody(incoming: IncomingMessage): AsyncGenerator<Buffer> {
  try {
    // Not the stream's own iterator, which joins waiting pieces into yet another buffer.
    const pieces = on(incoming, "data", { close: ["end", "close"], highWaterMark: 4 });
    if (!incoming.destroyed) {
      for await (const [piece] of pieces) {
        yield piece;
        free(piece);
      }
    }
    if (incoming.readableEnded) return;
  } catch {
    // A broken connection is the client's fault, and is reported below.
  }
  throw refuse(400, "the upload was cut short");
}
