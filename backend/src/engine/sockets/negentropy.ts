import { createHash } from "node:crypto";
import type { IdList } from "../store/store.ts";
import { type Bound, MessageReader, MessageWriter, varint } from "./negentropy-wire.ts";

const VERSION = 0x61;
const [SKIP, FINGERPRINT, ID_LIST] = [0, 1, 2];
const BUCKETS = 16;
/** Once a reply is this long it ends, and the rest is left for the next round. */
const FRAME_BYTES = 60_000;
const END: Bound = { timestamp: Infinity, prefix: Buffer.alloc(0) };

/** A sorted set of events, as ranges of positions in it. */
class Items {
  readonly size: number;
  readonly #timestamps: Float64Array;
  readonly #ids: Buffer;

  constructor({ timestamps, ids }: IdList) {
    this.size = timestamps.length;
    this.#timestamps = timestamps;
    this.#ids = Buffer.from(ids.buffer, ids.byteOffset, ids.byteLength);
  }

  ids(from: number, to: number): Buffer {
    return this.#ids.subarray(from * 32, to * 32);
  }

  /** The bound that has this item, and all after it, above it. */
  boundBefore(index: number): Bound {
    const timestamp = this.#timestamps[index] ?? Infinity;
    const sharesSecond = this.#timestamps[index - 1] === timestamp;
    return { timestamp, prefix: sharesSecond ? this.ids(index, index + 1) : END.prefix };
  }

  firstNotBelow(from: number, { timestamp, prefix }: Bound): number {
    let [low, high] = [from, this.size];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const time = this.#timestamps[middle] ?? Infinity;
      const isBelow =
        time === timestamp ? this.ids(middle, middle + 1).compare(prefix) < 0 : time < timestamp;
      if (isBelow) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The ids are added as 256-bit little-endian numbers, 32 bits at a time. */
  fingerprint(from: number, to: number): Buffer {
    const words = new DataView(this.#ids.buffer, this.#ids.byteOffset);
    const sum = Buffer.alloc(32);
    let total = 0;
    for (let offset = 0; offset < 32; offset += 4) {
      for (let at = from; at < to; at++) total += words.getUint32(at * 32 + offset, true);
      sum.writeUInt32LE(total % 2 ** 32, offset);
      total = Math.floor(total / 2 ** 32);
    }
    return createHash("sha256")
      .update(sum)
      .update(varint(to - from))
      .digest()
      .subarray(0, 16);
  }
}

function describeRange(items: Items, from: number, to: number, bound: Bound, reply: MessageWriter) {
  if (to - from < 2 * BUCKETS)
    return reply.range(bound, ID_LIST, varint(to - from), items.ids(from, to));
  const edge = (bucket: number) => from + Math.floor(((to - from) * bucket) / BUCKETS);
  for (let bucket = 1; bucket <= BUCKETS; bucket++) {
    const upper = bucket === BUCKETS ? bound : items.boundBefore(edge(bucket));
    reply.range(upper, FINGERPRINT, items.fingerprint(edge(bucket - 1), edge(bucket)));
  }
}

/** Lists as many of the range's ids as fit, and gives the position after the last. */
function listRange(items: Items, from: number, to: number, bound: Bound, reply: MessageWriter) {
  const end = Math.min(to, from + Math.ceil((FRAME_BYTES - reply.length) / 32) + 1);
  const upper = end === to ? bound : items.boundBefore(end);
  reply.range(upper, ID_LIST, varint(end - from), items.ids(from, end));
  return end;
}

/** The relay's side of Negentropy V1 (NIP-77's appendix). Throws on a malformed message. */
export function answerNegentropy(list: IdList, message: Buffer): Buffer {
  const items = new Items(list);
  const request = new MessageReader(message);
  const reply = new MessageWriter(VERSION);
  const [version = 0] = request.bytes(1);
  if (version >> 4 !== VERSION >> 4) throw new Error("this is not a negentropy message");
  if (version !== VERSION) return reply.toBuffer();

  let from = 0;
  let settledUpTo: Bound | undefined;
  while (!request.isDone) {
    const bound = request.bound();
    const mode = request.varint();
    let to = items.firstNotBelow(from, bound);
    if (mode === ID_LIST) request.bytes(request.varint() * 32);
    else if (mode !== SKIP && mode !== FINGERPRINT) throw new Error("a range has an unknown mode");
    const isSame = mode === FINGERPRINT && request.bytes(16).equals(items.fingerprint(from, to));
    if (mode === SKIP || isSame) {
      settledUpTo = bound;
    } else {
      if (settledUpTo) reply.range(settledUpTo, SKIP);
      settledUpTo = undefined;
      if (mode === ID_LIST) to = listRange(items, from, to, bound, reply);
      else describeRange(items, from, to, bound, reply);
    }
    from = to;
    if (reply.length >= FRAME_BYTES) {
      if (!reply.hasReachedEnd) reply.range(END, FINGERPRINT, items.fingerprint(from, items.size));
      break;
    }
  }
  return reply.toBuffer();
}
