const MAX_LENGTH = 200;

/** A relay's, wallet's or signer's words, made fit to log and show: one short line, no keys. */
export function foreignText(value: unknown): string {
  if (typeof value !== "string") return "";
  return value
    .slice(0, MAX_LENGTH * 10)
    .replace(/[0-9a-f]{64,}|nsec1\w+/gi, "…")
    .replace(/[\p{C}\s]+/gu, " ")
    .trim()
    .slice(0, MAX_LENGTH);
}

/** What the JSON holds, or undefined if it is not JSON. */
export function foreignJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
