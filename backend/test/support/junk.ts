import fc from "fast-check";

const AWKWARD_TEXT = [
  ...["", " ", "0", "-1", "1e999", "NaN", "true", "null", "__proto__", "constructor", "toString"],
  ...["%", "%zz", "_", "\\", "'", '"', "\0", "\r\n", "\ud800", "💥", "İ", "xn--", "..", "a.b"],
  ...["npub1", "nsec1qqq", "nprofile1qqq", "f".repeat(64), "https://", "x".repeat(3000)],
];
const AWKWARD_NUMBERS = [0, 1, -1, 1.5, 65_536, 2 ** 31, 2 ** 53, 2 ** 64, 1e308];

/** Text that parsers trip over. None of it is the address of anything. */
export const junkText = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...AWKWARD_TEXT) },
  fc.string({ unit: "binary" }),
  fc.string(),
);

export const junkValue = fc.oneof(
  { weight: 3, arbitrary: junkText },
  fc.constantFrom(...AWKWARD_NUMBERS, true, false, null, [], {}, { toString: 1, valueOf: 1 }),
  fc.array(junkText, { maxLength: 3 }),
  fc.jsonValue({ maxDepth: 3 }),
);

/** The text with a few stretches replaced by junk, as after a bad paste. */
export function damaged(text) {
  const edit = fc.tuple(fc.nat(text.length), fc.nat(12), junkText);
  const apply = (sofar, [at, cut, junk]) => sofar.slice(0, at) + junk + sofar.slice(at + cut);
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => edits.reduce(apply, text));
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
