export type TextEncoding = "utf-8" | "utf-16le" | "utf-16be";

/**
 * The encoding of a file, from its first two bytes: a byte-order mark, or else the zero beside
 * an ASCII character in UTF-16. A `TextDecoder` for it drops the mark.
 */
export function detectEncoding([first, second]: Uint8Array): TextEncoding {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  if (first !== 0 && second === 0) return "utf-16le";
  return first === 0 && second ? "utf-16be" : "utf-8";
}

/** A text file as people save it, with `\n` line ends. Throws where its encoding is unknown. */
export function decodeText(bytes: Uint8Array): string {
  const decoder = new TextDecoder(detectEncoding(bytes), { fatal: true });
  let text: string;
  try {
    text = decoder.decode(bytes);
  } catch {
    text = "\0";
  }
  if (text.includes("\0")) throw new Error("it is not UTF-8 or UTF-16 text; save it as UTF-8");
  return text.replace(/\r\n?/g, "\n");
}
