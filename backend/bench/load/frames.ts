import { randomFillSync } from "node:crypto";

export const OPCODE = { text: 1, close: 8, ping: 9, pong: 10 } as const;

const FINAL = 0x80;
const MASKED = 0x80;
const MASK = randomFillSync(Buffer.alloc(4)).readInt32LE();

/** A client's frame (RFC 6455), to be made before the clock starts. */
export function frame(payload: Buffer, opcode: number): Buffer {
  const { length } = payload;
  const start = length < 126 ? 6 : 8;
  // With room to mask four bytes at a time.
  const bytes = Buffer.allocUnsafe(start + length + 3);
  bytes[0] = FINAL | opcode;
  bytes[1] = MASKED | Math.min(length, 126);
  if (length >= 126) bytes.writeUInt16BE(length, 2);
  bytes.writeInt32LE(MASK, start - 4);
  payload.copy(bytes, start);
  for (let at = start; at < start + length; at += 4) {
    bytes.writeInt32LE(bytes.readInt32LE(at) ^ MASK, at);
  }
  return bytes.subarray(0, start + length);
}

export function message(...parts: unknown[]): Buffer {
  return frame(Buffer.from(JSON.stringify(parts)), OPCODE.text);
}

export type OnFrame = (opcode: number, data: Buffer, start: number, end: number) => void;

/** Passes on each of a server's whole frames, uncopied, and gives the bytes that are left. */
export function readFrames(data: Buffer, onFrame: OnFrame): Buffer {
  let at = 0;
  while (at + 2 <= data.length) {
    const short = data.readUInt8(at + 1);
    const start = at + (short < 126 ? 2 : short === 126 ? 4 : 10);
    if (start > data.length) break;
    const length =
      short < 126 ? short : short === 126 ? data.readUInt16BE(at + 2) : data.readUInt32BE(at + 6);
    if (start + length > data.length) break;
    onFrame(data.readUInt8(at) ^ FINAL, data, start, start + length);
    at = start + length;
  }
  return data.subarray(at);
}
