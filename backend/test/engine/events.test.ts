import { verifyEvent } from "nostr-tools/pure";
import { describe, expect, test } from "vitest";
import { useEngine } from "../support/engine.ts";
import { newUser, nowSeconds } from "../support/engine-keys.ts";

const engine = useEngine();
const ids = (events) => events.map((event) => event.id);

async function ownRelay(patch) {
  const relay = await engine.createRelay(patch);
  return { relay, owner: relay.owner, socket: await relay.connect(relay.owner) };
}

describe("storing events", () => {
  test("an accepted event is served back, and sending it again is a harmless duplicate", async () => {
    const { owner, socket } = await ownRelay();
    const note = owner.sign();
    expect(await socket.publish(note)).toEqual({ ok: true, message: "" });
    expect(await socket.publish(note)).toEqual({
      ok: true,
      message: expect.stringMatching(/^duplicate:/),
    });
    expect(await socket.query({ kinds: [1] })).toEqual([note]);
  });

  test("content with markup, accents, emoji, quotes and U+2028 still verifies when served", async () => {
    const { owner, socket } = await ownRelay();
    const content = '& < / ñ 🍕 " \\ \u2028 \u0000 \ud800';
    const note = await socket.post(owner.sign({ content, tags: [["t", content]] }));
    const [served] = await socket.query({ "#t": [content] });
    expect(served).toEqual(note);
    expect(verifyEvent(served)).toBe(true);
  });

  test("a wrong signature, a wrong id and a malformed event are refused as invalid", async () => {
    const { owner, socket } = await ownRelay();
    const forgeries = [
      { ...owner.sign(), sig: owner.sign().sig },
      { ...owner.sign(), content: "changed" },
      { ...owner.sign(), tags: [[1]] },
    ];
    for (const event of forgeries) {
      expect(await socket.publish(event)).toEqual({
        ok: false,
        message: expect.stringMatching(/^invalid:/),
      });
    }
    expect(await socket.query({ kinds: [1] })).toEqual([]);
  });

  test.each(["lower first", "higher first"])(
    "of two profiles from one second the lower id stays (%s)",
    async (order) => {
      const { owner, socket } = await ownRelay();
      const profile = () => owner.sign({ kind: 0, created_at: 1000 });
      const pair = [profile(), profile()].sort((a, b) => a.id.localeCompare(b.id));
      for (const event of order === "lower first" ? pair : pair.toReversed())
        await socket.publish(event);
      expect(await socket.query({ kinds: [0] })).toEqual([pair[0]]);
    },
  );

  test("an ephemeral event is acknowledged and delivered but not stored", async () => {
    const { relay, owner, socket } = await ownRelay();
    const listener = await relay.connect(owner);
    const { id } = await listener.subscribe({ kinds: [23194] });
    const event = await socket.post(owner.sign({ kind: 23194 }));
    expect(await listener.next(([type]) => type === "EVENT")).toEqual(["EVENT", id, event]);
    expect(await socket.query({ kinds: [23194] })).toEqual([]);
  });

  test("an expired event is refused, and one that expires later stops being served", async () => {
    const { owner, socket } = await ownRelay();
    const expiring = (at) => owner.sign({ tags: [["expiration", String(at)]] });
    expect((await socket.publish(expiring(nowSeconds() - 1))).message).toMatch(
      /^invalid:.*expired/,
    );
    await socket.post(expiring(nowSeconds() + 500));
    expect(await socket.count({ kinds: [1] })).toBe(1);
    engine.skew = 600;
    const later = [await socket.query({ kinds: [1] }), await socket.count({ kinds: [1] })];
    engine.skew = 0;
    expect(later).toEqual([[], 0]);
  });

  test("a protected event is taken only from its authenticated author, and never inside a repost", async () => {
    const { relay, owner, socket } = await ownRelay({ policy: { public_write: true } });
    const note = owner.sign({ tags: [["-"]] });
    expect((await (await relay.connect()).publish(note)).message).toMatch(/^auth-required:/);
    expect((await (await relay.connect(newUser())).publish(note)).message).toMatch(/^restricted:/);
    await socket.post(note);
    const repost = owner.sign({ kind: 6, content: JSON.stringify(note) });
    expect((await socket.publish(repost)).message).toMatch(/^blocked:/);
  });
});

describe("deleting", () => {
  test("an author's deletion removes their event for good, and nobody else's", async () => {
    const { relay, owner, socket } = await ownRelay();
    const member = await relay.addMember();
    const mine = await socket.post(owner.sign());
    const theirs = await member.socket.post(member.sign());
    const notYetSeen = owner.sign();
    const tags = [mine, theirs, notYetSeen].map(({ id }) => ["e", id]);
    const deletion = await socket.post(owner.sign({ kind: 5, tags }));
    await socket.post(owner.sign({ kind: 5, tags: [["e", deletion.id]] }));
    for (const event of [mine, notYetSeen]) {
      expect((await socket.publish(event)).message).toMatch(/^blocked:.*deleted/);
    }
    expect(await socket.query({ kinds: [1] })).toEqual([theirs]);
    expect(await socket.query({ ids: [deletion.id] })).toEqual([deletion]);
  });

  test("deleting an address removes versions up to its time and admits a later one", async () => {
    const { owner, socket } = await ownRelay();
    const version = (created_at, d = "x") =>
      owner.sign({ kind: 30023, created_at, tags: [["d", d]] });
    await socket.post(version(100));
    const other = await socket.post(version(100, "y"));
    await socket.post(
      owner.sign({ kind: 5, created_at: 200, tags: [["a", `30023:${owner.pubkey}:x`]] }),
    );
    expect(await socket.query({ kinds: [30023] })).toEqual([other]);
    expect((await socket.publish(version(200))).ok).toBe(false);
    const later = await socket.post(version(201));
    expect(await socket.query({ kinds: [30023] })).toEqual([later, other]);
  });

  test("a request to vanish erases a banned author's events and mail, which cannot return", async () => {
    const { relay, owner, socket } = await ownRelay();
    const member = await relay.addMember();
    const note = await member.socket.post(member.sign());
    const kept = await socket.post(owner.sign());
    const wrap = await socket.post(newUser().sign({ kind: 1059, tags: [["p", member.pubkey]] }));
    await relay.manage("banpubkey", member.pubkey);
    const anyone = await relay.connect();
    const vanish = (url) => member.sign({ kind: 62, tags: [["relay", url]] });
    expect((await anyone.publish(vanish("wss://elsewhere.test"))).message).toMatch(/^invalid:/);
    await anyone.post(vanish(`wss://${relay.host}/`));
    await relay.manage("allowpubkey", member.pubkey);
    expect(await member.socket.query({ kinds: [1, 1059] })).toEqual([kept]);
    for (const event of [note, wrap]) {
      expect((await member.socket.publish(event)).message).toMatch(/^blocked:.*deleted/);
    }
  });
});

describe("subscriptions", () => {
  test("limit 0 gives no history, then EOSE, then the live event", async () => {
    const { owner, socket } = await ownRelay();
    await socket.post(owner.sign());
    const { id, events, closed } = await socket.subscribe({ kinds: [1], limit: 0 });
    expect([events, closed]).toEqual([[], undefined]);
    const live = await socket.post(owner.sign());
    await socket.settle();
    expect(socket.eventsOf(id)).toEqual([live]);
  });

  test("an empty list matches nothing, in history or live", async () => {
    const { owner, socket } = await ownRelay();
    await socket.post(owner.sign({ tags: [["d", ""]] }));
    const { id, hints } = await socket.subscribe(
      { "#d": [] },
      { ids: [] },
      { authors: [] },
      { kinds: [] },
    );
    await socket.post(owner.sign({ tags: [["d", ""]] }));
    await socket.settle();
    expect([socket.eventsOf(id), hints]).toEqual([[], ["finish"]]);
  });

  test("overlapping subscriptions and filters get one copy each", async () => {
    const { owner, socket } = await ownRelay();
    const old = await socket.post(owner.sign());
    const one = await socket.subscribe({ kinds: [1] });
    const two = await socket.subscribe({ kinds: [1] }, { authors: [owner.pubkey] });
    const live = await socket.post(owner.sign());
    await socket.settle();
    expect([socket.eventsOf(one.id), socket.eventsOf(two.id)]).toEqual([
      [old, live],
      [old, live],
    ]);
  });

  test("a REQ with the same id replaces the old one, and CLOSE ends it", async () => {
    const { owner, socket } = await ownRelay();
    socket.send("REQ", "s", { kinds: [1] });
    socket.send("REQ", "s", { kinds: [7] });
    await socket.post(owner.sign());
    const reaction = await socket.post(owner.sign({ kind: 7 }));
    await socket.settle();
    socket.send("CLOSE", "s");
    await socket.post(owner.sign({ kind: 7 }));
    await socket.settle();
    expect(socket.eventsOf("s")).toEqual([reaction]);
  });

  test("EOSE says whether there is more, and ties at the limit go to the lowest ids", async () => {
    const { owner, socket } = await ownRelay();
    const notes = await Promise.all(
      [1, 2, 3].map(() => socket.post(owner.sign({ created_at: 5 }))),
    );
    const some = await socket.subscribe({ kinds: [1], limit: 2 });
    expect([ids(some.events), some.hints]).toEqual([ids(notes).sort().slice(0, 2), ["more"]]);
    expect((await socket.subscribe({ kinds: [1], limit: 3 })).hints).toEqual(["finish"]);
  });

  test("algo orders oldest first or by arrival, from a filter or from the URL", async () => {
    const { relay, owner, socket } = await ownRelay();
    const notes = [];
    for (const created_at of [20, 30, 10])
      notes.push(await socket.post(owner.sign({ created_at })));
    const times = async (client, filter) =>
      (await client.query({ kinds: [1], ...filter })).map((e) => e.created_at);
    expect(await times(socket, { algo: "asc", limit: 2 })).toEqual([10, 20]);
    expect(await times(socket, { algo: "seen_at", since: nowSeconds() - 600 })).toEqual([
      10, 30, 20,
    ]);
    const ascending = await engine.connect(relay.host, { users: [owner], path: "/?algo=asc" });
    expect(await times(ascending, {})).toEqual([10, 20, 30]);
  });

  test("messages sent without waiting see the effect of those before them", async () => {
    const relay = await engine.createRelay();
    const socket = await relay.connect();
    const note = relay.owner.sign({ tags: [["h", "room"]] });
    socket.send("AUTH", socket.authEvent(relay.owner));
    socket.send("EVENT", relay.owner.sign({ kind: 9007, tags: [["h", "room"]] }));
    socket.send("EVENT", note);
    const { id, events } = await socket.subscribe({ kinds: [1] });
    await socket.settle();
    expect([events, socket.eventsOf(id)]).toEqual([[note], [note]]);
  });

  test("subscriptions opened during a stream of writes get every event exactly once", async () => {
    const { relay, owner, socket } = await ownRelay();
    const reader = await relay.connect(owner);
    const notes = Array.from({ length: 300 }, (_, n) => owner.sign({ content: `stream ${n}` }));
    const opening = [];
    const lanes = [0, 1, 2].map(async (lane) => {
      for (const [n, note] of notes.entries()) {
        if (n % 3 !== lane) continue;
        // A search runs in another thread, which widens the window between history and live.
        if (n % 10 === 0)
          opening.push(reader.subscribe(n % 20 ? { kinds: [1] } : { search: "stream" }));
        await socket.post(note);
      }
    });
    await Promise.all(lanes);
    const subscriptions = await Promise.all(opening);
    await reader.settle();
    for (const { id } of subscriptions)
      expect(ids(reader.eventsOf(id)).sort()).toEqual(ids(notes).sort());
  });

  test("search finds all of a query's words, whatever their case, accents or script", async () => {
    const { owner, socket } = await ownRelay();
    const contents = [
      "Crème BRÛLÉE tonight",
      "Привет, мир",
      "東京都に行きます",
      "Straße 🍕",
      "creme fraiche",
    ];
    for (const content of contents) await socket.post(owner.sign({ content }));
    const found = async (search) => (await socket.query({ search })).map((e) => e.content).sort();
    expect(await found("brulee CREME language:fr")).toEqual([contents[0]]);
    expect(await found("ПРИВЕТ")).toEqual([contents[1]]);
    expect(await found("東京")).toEqual([contents[2]]);
    expect(await found("strasse 🍕")).toEqual([contents[3]]);
    expect(await found('creme" OR * NEAR(')).toEqual([]);
    expect(await found("...")).toEqual([]);
  });
});
