import { LIMITS } from "../limits.ts";

export interface Entry {
  /** Where it starts, counting from 1. */
  line: number;
  /** Undefined where it is too long to be an event. */
  text: string | undefined;
}

/** Room for an event of the largest size, written out with spaces and escapes. */
const MAX_ENTRY_LENGTH = 2 * LIMITS.messageBytes;

/** Gathers the text of one entry, and stops keeping it once it is too long. */
class Pending {
  text: string | undefined = "";

  add(piece: string) {
    const fits = this.text !== undefined && this.text.length + piece.length <= MAX_ENTRY_LENGTH;
    this.text = fits ? this.text + piece : undefined;
  }

  /** Blank text is no entry. */
  take(line: number): Entry[] {
    const text = this.text?.trim();
    this.text = "";
    return text === "" ? [] : [{ line, text }];
  }
}

interface Splitter {
  /** The entries that this piece completes. */
  push(piece: string): Entry[];
  end(): Entry[];
}

function lineSplitter(firstLine = 1): Splitter {
  const pending = new Pending();
  let line = firstLine;
  return {
    push: (piece) =>
      piece.split("\n").flatMap((part, index) => {
        const finished = index === 0 ? [] : pending.take(line++);
        pending.add(part);
        return finished;
      }),
    end: () => pending.take(line),
  };
}

/** Splits a JSON array at its own commas, without ever holding the whole of it. */
function arraySplitter(): Splitter {
  const pending = new Pending();
  let line = 1;
  let firstLine = 0;
  let depth = 0;
  let isInString = false;
  let isEscaped = false;
  /** For whatever follows the array, which may have been no more than a bad first line. */
  let rest: Splitter | undefined;
  const take = () => {
    const entries = pending.take(firstLine || line);
    firstLine = 0;
    return entries;
  };
  /** Whether the character belongs to the outer array and not to an element. */
  const isBoundary = (character: string) => {
    if (isInString) {
      isInString = isEscaped || character !== '"';
      isEscaped = !isEscaped && character === "\\";
      return false;
    }
    isInString = character === '"';
    if (character === "[" || character === "{") return depth++ === 0;
    if (character === "]" || character === "}") return --depth === 0;
    return character === "," && depth === 1;
  };
  const push = (piece: string) => {
    if (rest) return rest.push(piece);
    const entries: Entry[] = [];
    let from = 0;
    for (let at = 0; at < piece.length; at++) {
      const character = piece.charAt(at);
      if (depth === 0 && character > " " && character !== "[") {
        rest = lineSplitter(line);
        return entries.concat(rest.push(piece.slice(at)));
      }
      if (character === "\n") line++;
      if (isBoundary(character)) {
        pending.add(piece.slice(from, at));
        entries.push(...take());
        from = at + 1;
      } else if (firstLine === 0 && character > " ") {
        firstLine = line;
      }
    }
    pending.add(piece.slice(from));
    return entries;
  };
  return { push, end: () => rest?.end() ?? take() };
}

/** An array of events, or of messages, starts `[{` or `[[`; a line of one message starts `["`. */
function splitterFor(start: string): Splitter | undefined {
  if (/^\s*\[\s*[{[\]]/.test(start)) return arraySplitter();
  const isTooSoonToTell = /^\s*(\[\s*)?$/.test(start) && start.length < 65_536;
  return isTooSoonToTell ? undefined : lineSplitter();
}

/** The entries of JSONL or of a JSON array, in the batches in which they arrive. */
export async function* splitEntries(pieces: AsyncIterable<string>): AsyncGenerator<Entry[]> {
  let splitter: Splitter | undefined;
  let unread = "";
  for await (const piece of pieces) {
    unread += piece;
    splitter ??= splitterFor(unread);
    if (!splitter) continue;
    yield splitter.push(unread);
    unread = "";
  }
  splitter ??= lineSplitter();
  yield [...splitter.push(unread), ...splitter.end()];
}
