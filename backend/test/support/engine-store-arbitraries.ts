import { createHash } from "node:crypto";
import fc from "fast-check";

const hex = (text) => createHash("sha256").update(text).digest("hex");

/** Stores check no signatures, so these events have none. Few values make for many collisions. */
export function fakeEvent(fields = {}) {
  const { pubkey = KEYS[0], created_at = 10, kind = 1, tags = [], content = "" } = fields;
  const id = fields.id ?? hex(JSON.stringify([pubkey, created_at, kind, tags, content]));
  return { id, pubkey, created_at, kind, tags, content, sig: "0".repeat(128) };
}

// Two of the keys begin alike, for stores that index only the start of one.
export const KEYS = [hex("a"), hex("b"), hex("a").slice(0, 32) + hex("c").slice(32)];
const IDS = Array.from({ length: 60 }, (_, n) => hex(`event ${n}`));
const KINDS = [0, 1, 4, 7, 1059, 10002, 30023];
const WORDS = ["red", "green", "blue"];
const TEXTS = ["", "x", "X", "nul\u0000", "\ud800", "\ud801", "long".repeat(1200)];

const key = fc.constantFrom(...KEYS);
const time = fc.integer({ min: 0, max: 6 });
const text = fc.constantFrom(...TEXTS);
const some = (item, maxLength = 3) => fc.array(item, { maxLength });
const rarely = (item) =>
  fc.option(item, { nil: undefined, freq: 2 }).chain((v) => fc.constantFrom(v, undefined));
const named = (name, value) => fc.tuple(fc.constant(name), value);

const tag = fc.oneof(
  named("p", key),
  named("t", text),
  named("d", text),
  named("h", fc.constantFrom("open", "private")),
  named("e", fc.constantFrom(...IDS.slice(0, 4))),
  named("expiration", fc.constantFrom("103", "999", "never")),
);
const address = fc
  .tuple(fc.constantFrom(0, 30023), key, text)
  .map(([kind, pubkey, d]) => `${kind}:${pubkey}:${kind === 0 ? "" : d}`);
const target = fc.oneof(named("e", fc.constantFrom(...IDS)), named("a", address));

const fields = fc.oneof(
  { weight: 16, arbitrary: fc.record({ kind: fc.constantFrom(...KINDS), tags: some(tag, 4) }) },
  { weight: 3, arbitrary: fc.record({ kind: fc.constant(5), tags: some(target, 10) }) },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant(62) }) },
);
const content = fc.subarray(WORDS).map((words) => words.join(" "));

/** Commits to two relays, some of them of an event that was sent before. */
export const writes = fc
  .array(fc.tuple(fields, key, time, content, fc.nat(IDS.length * 3), fc.constantFrom(0, 0, 1)), {
    minLength: 15,
    maxLength: IDS.length,
  })
  .map((drafts) => {
    const events = drafts.map(([rest, pubkey, created_at, content], n) =>
      fakeEvent({ ...rest, pubkey, created_at, content, id: IDS[n] }),
    );
    return drafts.map(([, , , , repeat, relay], n) => ({
      relay,
      event: events[repeat] ?? events[n],
    }));
  });

export const selector = fc.record({
  ids: fc.oneof({ weight: 7, arbitrary: fc.constant(undefined) }, fc.subarray(IDS)),
  idPrefix: fc.oneof(
    { weight: 15, arbitrary: fc.constant(undefined) },
    fc.constantFrom(...IDS.slice(0, 9)).map((id) => id.slice(0, 8)),
  ),
  authors: rarely(some(key)),
  kinds: rarely(fc.subarray([5, ...KINDS])),
  exceptKinds: rarely(fc.subarray(KINDS, { maxLength: 2 })),
  tags: rarely(
    fc
      .array(
        fc.oneof(
          named("p", some(key)),
          named("t", some(text, 5)),
          named("d", some(text, 5)),
          named("h", fc.subarray(["open", "private"])),
        ),
        { minLength: 1, maxLength: 2 },
      )
      .map(Object.fromEntries),
  ),
  words: rarely(fc.subarray(WORDS, { maxLength: 2 })),
  since: rarely(fc.oneof(time, fc.constant(102))),
  until: rarely(fc.oneof(time, fc.constant(102))),
  order: fc.constantFrom(undefined, "asc", "seen_at"),
});

export const reading = fc.record({
  now: fc.constantFrom(100, 103),
  view: fc.option(
    fc.record({
      open: fc.constantFrom(true, true, true, true, false),
      keys: some(key, 2),
      groups: fc.constantFrom(
        new Map(),
        new Map([["private", { metadata: true, messages: false, deleted: false }]]),
      ),
      withSignatures: fc.constant(true),
    }),
    { nil: undefined },
  ),
});
