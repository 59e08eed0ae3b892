import fc from "fast-check";

export const DEEP_LIST = `${"[".repeat(200_000)}${"]".repeat(200_000)}`;
export const DEEP_OBJECT = `${'{"a":'.repeat(80_000)}1${"}".repeat(80_000)}`;

const HEX = "ab".repeat(32);

/** Text that has broken databases, full-text queries, regular expressions and object look-ups. */
export const awkwardText = fc.oneof(
  fc.constantFrom(
    ...["", " ", "\0", "\ud800", "\u2028", "'", '"', "\\", "%", "*", "-", "a OR b", "NEAR(a b)"],
    ...["__proto__", "constructor", "room", "x".repeat(3000), "1", "-1", "1e999", "::1", "wss://"],
    ...[HEX, HEX.toUpperCase(), `30023:${HEX}:`, `99999999999999999999:${HEX}:\0`, "ALL_RELAYS"],
  ),
  fc.string({ unit: "binary" }),
);

export const awkwardNumber = fc.oneof(
  fc.constantFrom(0, 1, -1, 0.5, 65_536, 2 ** 31, 2 ** 53 - 1, 1 - 2 ** 53, 2 ** 64, 1e308),
  fc.integer(),
);

export const awkwardValue = fc.oneof(
  awkwardText,
  awkwardNumber,
  fc.array(awkwardText, { maxLength: 3 }),
  fc.array(awkwardNumber, { maxLength: 3 }),
  fc.boolean(),
  fc.jsonValue({ maxDepth: 2 }),
);

/** The text with a few of its parts dropped or replaced. */
export function damaged(text) {
  const piece = fc.constantFrom(
    "",
    '"',
    "\\",
    "[",
    "]",
    "{",
    "}",
    ",",
    "\n",
    "=",
    "0",
    "null",
    "é",
  );
  const edit = fc.tuple(fc.nat(text.length), fc.nat(8), piece);
  const apply = (so, [at, length, put]) => so.slice(0, at) + put + so.slice(at + length);
  return fc.array(edit, { minLength: 1, maxLength: 4 }).map((edits) => edits.reduce(apply, text));
}
