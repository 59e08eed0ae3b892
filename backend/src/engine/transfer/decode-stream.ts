import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { detectEncoding } from "../../nostr/decode-text.ts";

/** A file that cannot be read any further, with the reason for its owner. */
export class UnreadableFile extends Error {}

type Bytes = AsyncIterable<Uint8Array>;

const OTHER_FORMATS: Record<string, string> = {
  "504b0304": "a zip archive",
  "28b52ffd": "compressed with zstd",
  fd377a58: "compressed with xz",
  "53514c69": "an SQLite database",
};

/** The first four bytes, and the whole stream still to be read. */
async function peek(source: Bytes): Promise<[start: Buffer, whole: Bytes]> {
  const iterator = source[Symbol.asyncIterator]();
  let start = Buffer.alloc(0);
  while (start.length < 4) {
    const next = await iterator.next();
    if (next.done) break;
    start = Buffer.concat([start, next.value]);
  }
  async function* whole() {
    yield start;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [start.subarray(0, 4), whole()];
}

async function* gunzip(source: Bytes): Bytes {
  try {
    // An error at either end reaches the loop that reads the result.
    yield* pipeline(Readable.from(source, { objectMode: false }), createGunzip(), () => {});
  } catch (error) {
    const isZlib = error instanceof Error && "code" in error && String(error.code).startsWith("Z_");
    throw isZlib ? new UnreadableFile("the gzip data is damaged or cut short") : error;
  }
}

/** The text of a file, gzipped or not, in UTF-8 or UTF-16, a piece at a time. */
export async function* decodeStream(source: Bytes, maxLength: number): AsyncGenerator<string> {
  let [start, bytes] = await peek(source);
  if (start[0] === 0x1f && start[1] === 0x8b) [start, bytes] = await peek(gunzip(bytes));
  const format = OTHER_FORMATS[start.toString("hex")];
  if (format) throw new UnreadableFile(`the file is ${format}; send JSONL, plain or gzipped`);

  const decoder = new TextDecoder(detectEncoding(start));
  let length = 0;
  for await (const chunk of bytes) {
    const text = decoder.decode(chunk, { stream: true });
    length += text.length;
    if (length > maxLength) {
      throw new UnreadableFile("the file is larger than the relay's storage limit");
    }
    yield text;
  }
  yield decoder.decode();
}
