const FINAL_TEXT = 0x81;

/** Bytes suit what many messages share, and text what is sent once. */
export type Piece = Buffer | string;

function headerBytes(length: number): number {
  return length < 126 ? 2 : length < 65_536 ? 4 : 10;
}

function writeHeader(target: Buffer, at: number, length: number): number {
  target[at] = FINAL_TEXT;
  if (length < 126) return target.writeUInt8(length, at + 1);
  target[at + 1] = length < 65_536 ? 126 : 127;
  if (length < 65_536) return target.writeUInt16BE(length, at + 2);
  return target.writeBigUInt64BE(BigInt(length), at + 2);
}

function writePiece(target: Buffer, at: number, piece: Piece): number {
  if (typeof piece === "string") return target.write(piece, at);
  target.set(piece, at);
  return piece.length;
}

/**
 * Text frames (RFC 6455, section 5.2) for one write. `ws` would make two writes of each, which
 * costs more than all the rest of sending an event.
 */
export class Frames {
  bytes = 0;
  readonly #messages: { pieces: Piece[]; length: number }[] = [];

  add(pieces: Piece[]): void {
    let length = 0;
    for (const piece of pieces) length += Buffer.byteLength(piece);
    this.#messages.push({ pieces, length });
    this.bytes += headerBytes(length) + length;
  }

  /** Uses `space` if they fit in it. */
  join(space?: Buffer): Buffer {
    const fits = space !== undefined && this.bytes <= space.length;
    const joined = fits ? space.subarray(0, this.bytes) : Buffer.allocUnsafe(this.bytes);
    let at = 0;
    for (const { pieces, length } of this.#messages) {
      at = writeHeader(joined, at, length);
      for (const piece of pieces) at += writePiece(joined, at, piece);
    }
    return joined;
  }
}
