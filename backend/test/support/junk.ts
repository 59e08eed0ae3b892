import fc from "fast-check";

export const DEEP_LIST = `${"[".repeat(200_000)}${"]".repeat(200_000)}`;
export const DEEP_OBJECT = `${'{"a":'.repeat(80_000)}1${"}".repeat(80_000)}`;

const HEX = "ab".repeat(32);
const AWKWARD_TEXT = [
  ["", " ", "0", "1", "-1", "1e999", "NaN", "true", "null", "__proto__", "constructor", "toString"],
  [
    "%",
    "%zz",
    "_",
    "\\",
    "'",
    '"',
    "\0",
    "\r\n",
    "\ud800",
    "\u2028",
    "💥",
    "İ",
    "xn--",
    "..",
    "a.b",
  ],
  ["*", "-", "a OR b", "NEAR(a b)", "room", "ALL_RELAYS", "::1", "wss://", "https://"],
  ["npub1", "nsec1qqq", "nprofile1qqq", "f".repeat(64), "x".repeat(3000)],
  [HEX, HEX.toUpperCase(), `30023:${HEX}:`, `99999999999999999999:${HEX}:\0`],
].flat();
const AWKWARD_NUMBERS = [
  [0, 1, -1, 0.5, 1.5, 65_536, 2 ** 31],
  [2 ** 53 - 1, 2 ** 53, 1 - 2 ** 53, 2 ** 64, 1e308],
];
const SYNTAX = ["", '"', "\\", "[", "]", "{", "}", ",", "\n", "=", "0", "null", "é"];

/** Text that trips parsers, databases and look-ups. None of it leads to another machine. */
export const junkText = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...AWKWARD_TEXT) },
  fc.string({ unit: "binary" }),
  fc.string(),
);

export const junkNumber = fc.oneof(fc.constantFrom(...AWKWARD_NUMBERS.flat()), fc.integer());

export const junkValue = fc.oneof(
  { weight: 3, arbitrary: junkText },
  junkNumber,
  fc.constantFrom(true, false, null, [], {}, { toString: 1, valueOf: 1 }),
  fc.array(junkText, { maxLength: 3 }),
  fc.array(junkNumber, { maxLength: 3 }),
  fc.jsonValue({ maxDepth: 3 }),
);

/** The text with a few stretches dropped or replaced, as after a bad paste. */
export function damaged(text) {
  const piece = fc.oneof(fc.constantFrom(...SYNTAX), junkText);
  const edit = fc.tuple(fc.nat(text.length), fc.nat(12), piece);
  const apply = (sofar, [at, cut, junk]) => sofar.slice(0, at) + junk + sofar.slice(at + cut);
  return fc.array(edit, { minLength: 1, maxLength: 4 }).map((edits) => edits.reduce(apply, text));
}

/** The object with one or two of its fields replaced by junk. */
export function withJunkFields(object) {
  const junk = fc.dictionary(fc.constantFrom(...Object.keys(object)), junkValue, { maxKeys: 2 });
  return junk.map((fields) => ({ ...object, ...fields }));
}

/** The same samples on every run. */
export function samples(arbitrary, numRuns, seed = 1) {
  return fc.sample(arbitrary, { seed, numRuns });
}
