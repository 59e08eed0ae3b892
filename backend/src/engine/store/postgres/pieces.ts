/** A NOTIFY payload must be shorter than 8,000 bytes, and a piece's header is under 100. */
const PIECE_BYTES = 7900;

const encoder = new TextEncoder();
const scratch = new Uint8Array(PIECE_BYTES);

/**
 * Cuts a message between characters, into payloads of the form `<id> <pieces left> <text>`.
 * The count also keeps them distinct: PostgreSQL drops a transaction's repeated payloads.
 */
export function toPieces(id: string, message: string): string[] {
  const texts: string[] = [];
  for (let start = 0; start < message.length; ) {
    const { read } = encoder.encodeInto(message.slice(start, start + PIECE_BYTES + 1), scratch);
    texts.push(message.slice(start, start + read));
    start += read;
  }
  return texts.map((text, index) => `${id} ${texts.length - index - 1} ${text}`);
}

/** One transaction's payloads arrive together and in order, so one message is open at a time. */
export class PieceJoiner {
  #id = "";
  #message = "";

  /** Gives the message that this payload completes. */
  add(payload: string): { id: string; message: string } | undefined {
    const [header, id, left] = /^(\S+) (\d+) /.exec(payload) ?? [];
    if (header === undefined || id === undefined) return undefined;
    const message = (id === this.#id ? this.#message : "") + payload.slice(header.length);
    this.#id = id;
    this.#message = left === "0" ? "" : message;
    return left === "0" ? { id, message } : undefined;
  }
}
