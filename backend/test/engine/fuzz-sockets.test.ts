import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { KIND } from "../../src/engine/events/kinds.ts";
import { useEngine } from "../support/engine.ts";
import {
  DEEP_LIST,
  DEEP_OBJECT,
  damaged,
  junkNumber,
  junkText,
  junkValue,
  samples,
} from "../support/junk.ts";

const engine = useEngine();
const REFUSAL = /^(auth-required|blocked|closed|duplicate|invalid|restricted): ./;

afterEach(() => expect(engine.errors).toEqual([]));

async function ownersSocket() {
  const relay = await engine.createRelay({ push: { enabled: true } });
  await relay.manage("creategroup", "room");
  return { relay, owner: relay.owner, socket: await relay.connect(relay.owner) };
}

test("a malformed or deeply nested message gets an answer, and the connection goes on", async () => {
  const { owner, socket } = await ownersSocket();
  const type = fc.constantFrom("EVENT", "AUTH", "REQ", "COUNT", "NEG-OPEN", "NEG-MSG", "HELLO");
  const subject = fc.oneof(fc.constant("s"), junkValue);
  const message = fc.tuple(type, subject, junkValue, junkValue).map(JSON.stringify);
  const publication = JSON.stringify(["EVENT", owner.sign({ tags: [["t", "x"]] })]);
  const nested = [DEEP_LIST, DEEP_OBJECT].flatMap((deep) => [
    deep,
    `[${deep},"s"]`,
    `["REQ","s",{"#e":${deep}}]`,
    `["REQ","s",{"unknown":${deep}}]`,
    `["EVENT",{"id":${deep}}]`,
    publication.replace('["t","x"]', deep),
  ]);
  for (const text of [
    ...samples(fc.oneof(message, damaged(publication), junkText), 400),
    ...nested,
  ]) {
    socket.ws.send(text);
    await socket.next(([form]) => form !== "EVENT");
  }
  socket.ws.send(Buffer.from([0xff, 0xfe, 0]));
  expect((await socket.next(([form]) => form === "NOTICE"))[1]).toMatch(/^invalid:/);
  await socket.post(owner.sign());
});

test("any filter gives as many events as it counts, or a refusal", async () => {
  const { owner, socket } = await ownersSocket();
  for (const text of samples(junkText, 30)) {
    socket.send("EVENT", owner.sign({ content: text, tags: [["t", text]] }));
  }
  const fields = {
    kinds: fc.array(junkNumber, { maxLength: 3 }),
    authors: fc.constant([owner.pubkey]),
    "#t": fc.array(junkText, { maxLength: 3 }),
    since: junkNumber,
    until: junkNumber,
    search: junkText,
    algo: fc.constantFrom("asc", "seen_at", "other"),
  };
  const field = fc.oneof(
    ...Object.entries(fields).map(([name, value]) => fc.tuple(fc.constant(name), value)),
    fc.tuple(fc.constantFrom("ids", "#", "#long", "__proto__", ...Object.keys(fields)), junkValue),
  );
  let found = 0;
  for (const entries of samples(fc.array(field, { maxLength: 3 }), 250)) {
    const filter = Object.fromEntries(entries);
    const { id, events, closed } = await socket.subscribe(filter);
    socket.send("CLOSE", id);
    if (closed) expect(closed).toMatch(REFUSAL);
    else expect(await socket.count(filter), JSON.stringify(filter)).toBe(events.length);
    found += events.length;
  }
  expect(found).toBeGreaterThan(0);
});

test("a signed event of any kind that the relay acts on is taken or refused, whatever its tags", async () => {
  const { relay, owner, socket } = await ownersSocket();
  const listener = await relay.connect(owner);
  await listener.subscribe({ search: "x" }, { "#h": ["room"] });
  const names =
    "h d e a p - code claim parent child previous relay expiration filter callback name";
  const name = fc.constantFrom(...names.split(" "));
  const tag = fc.oneof(
    fc.tuple(name, fc.array(junkText, { maxLength: 3 })).map((parts) => parts.flat()),
    fc.array(junkText, { maxLength: 2 }),
  );
  const kinds = Object.values(KIND).filter((kind) => kind !== KIND.deleteGroup);
  const draft = fc.record({
    kind: fc.constantFrom(0, 9003, 30023, ...kinds),
    tags: fc.array(tag, { maxLength: 4 }),
    content: junkText,
  });
  for (const [n, fields] of samples(draft, 400).entries()) {
    const tags = n % 2 ? fields.tags : [["h", "room"], ...fields.tags];
    const { ok, message } = await socket.publish(owner.sign({ ...fields, tags }));
    if (!ok) expect(message).toMatch(REFUSAL);
  }
  await socket.post(owner.sign({ kind: 6, content: DEEP_LIST }));
  await relay.manage("listeventsneedingmoderation");
  await listener.settle();
});

test("a negentropy frame gets a frame or a refusal", async () => {
  const { owner, socket } = await ownersSocket();
  for (let n = 0; n < 40; n++) socket.send("EVENT", owner.sign({ created_at: n >> 1 }));
  const hexOf = (constraints) =>
    fc.uint8Array(constraints).map((bytes) => Buffer.from(bytes).toString("hex"));
  const time = fc.constantFrom("00", "01", "05", `${"ff".repeat(9)}7f`, "ff".repeat(11));
  const prefix = fc.constantFrom("00", "0180", `20${"7f".repeat(32)}`, "21");
  const payload = fc.constantFrom("00", `01${"00".repeat(16)}`, "0200", "02ffffffff7f", "03");
  const range = fc.tuple(time, prefix, payload).map((parts) => parts.join(""));
  const frame = fc.array(fc.oneof(range, range, hexOf({ maxLength: 4 })), { maxLength: 4 });
  const forms = new Set();
  for (const ranges of samples(frame, 250)) {
    socket.send("NEG-OPEN", "s", {}, `61${ranges.join("")}`);
    const [form, , text] = await socket.next(([, id]) => id === "s");
    expect(text).toMatch(form === "NEG-MSG" ? /^61([0-9a-f]{2})*$/ : REFUSAL);
    forms.add(form);
  }
  expect(forms).toEqual(new Set(["NEG-MSG", "NEG-ERR"]));
});

test("the refusals that need no signature check come before it", async () => {
  const { relay, owner, socket } = await ownersSocket();
  const forged = (fields) => ({ ...owner.sign(fields), sig: "0".repeat(128) });
  expect((await (await relay.connect()).publish(forged())).message).toMatch(/^auth-required:/);
  expect((await socket.publish(forged({ created_at: 2 ** 40 }))).message).toMatch(/ahead/);
  expect((await socket.publish(forged())).message).toMatch(/signature/);
  socket.send("AUTH", forged({ kind: KIND.auth }));
  expect((await socket.next(([form]) => form === "OK"))[3]).toMatch(/challenge/);
});
