import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { erasureBy } from "../../src/engine/events/erasure.ts";
import { parseConfig } from "../../src/engine/relays/config.ts";
import { jsonOf } from "../../src/engine/store/read-hits.ts";
import { fakeEvent, KEYS, reading, selector, writes } from "./engine-store-arbitraries.ts";
import { NaiveStore } from "./engine-store-model.ts";

const NOW = { now: 100 };
const sizeOf = (event) => JSON.stringify(event).length;
const parsed = async (relay, hits) => (await jsonOf(relay, hits)).map((json) => JSON.parse(json));
const everything = async (relay) => parsed(relay, await relay.query({}, 5000, NOW));

async function scanAll(relay, pageSize, now) {
  const events = [];
  for (let hits = await relay.scan(undefined, pageSize, now); hits.length > 0; ) {
    events.push(...(await parsed(relay, hits)));
    hits = await relay.scan(hits.at(-1), pageSize, now);
  }
  return events;
}

async function expectSameAnswers(relay, model, [wanted, other, limit, read]) {
  const expected = model.find(wanted, read);
  expect(await parsed(relay, await relay.query(wanted, limit, read))).toEqual(
    expected.slice(0, limit),
  );
  expect(await relay.count([wanted], read)).toBe(expected.length);
  const either = new Set([...expected, ...model.find(other, read)]);
  expect(await relay.count([wanted, other], read)).toBe(either.size);
  const { timestamps, ids } = await relay.listIds(wanted, limit, read);
  const listed = expected
    .slice(0, limit)
    .sort((a, b) => a.created_at - b.created_at || (a.id < b.id ? -1 : 1));
  expect([...timestamps]).toEqual(listed.map((event) => event.created_at));
  expect(Buffer.from(ids).toString("hex")).toBe(listed.map((event) => event.id).join(""));
}

/** What every `Store` must do. `open` gives one on the same data each time that it is called. */
export function storeContract(name, open) {
  let store;
  let serial = 0;
  const configOf = (label, rest) =>
    parseConfig({ host: `${label}.test`, schema: label, secret: "01".repeat(32), ...rest });

  async function newRelay() {
    const id = `relay${++serial}`;
    const config = configOf(id);
    const key = await store.createRelay(id, config);
    const relay = store.relay(key);
    const add = async (event, rest) => (await relay.commit({ now: 100, event, ...rest })).outcome;
    return { id, key, config, relay, add };
  }

  describe(`the ${name} store`, () => {
    beforeAll(async () => {
      store = await open();
    });
    afterAll(() => store.close());

    test("it agrees with a naive model on every write and read, and keeps relays apart", async () => {
      const questions = fc.tuple(selector, selector, fc.constantFrom(1, 2, 5, 100), reading);
      const quota = fc.constantFrom(undefined, undefined, 9000);
      const property = fc.asyncProperty(
        writes,
        quota,
        fc.array(questions, { minLength: 12, maxLength: 12 }),
        async (steps, maxBytes, asked) => {
          const relays = [(await newRelay()).relay, (await newRelay()).relay];
          const models = [new NaiveStore(), new NaiveStore()];
          const seenAt = (n) => 100 + (n >> 3);
          const results = await Promise.all(
            steps.map(({ relay, event }, n) =>
              relays[relay].commit({ now: seenAt(n), event, maxBytes, ...erasureBy(event) }),
            ),
          );
          expect(results.map((result) => result.outcome)).toEqual(
            steps.map(({ relay, event }, n) => models[relay].add(event, seenAt(n), maxBytes)),
          );
          for (const [n, relay] of relays.entries()) {
            expect(await relay.usage()).toEqual(models[n].usage);
            const inArrivalOrder = models[n].find({ order: "seen_at" }, { now: 103 }).reverse();
            expect(await scanAll(relay, 7, 103)).toEqual(inArrivalOrder);
          }
          for (const question of asked) await expectSameAnswers(relays[0], models[0], question);
        },
      );
      await fc.assert(property, { seed: 2, numRuns: 60 });
    }, 120_000);

    test("a limit is filled from behind thousands of events that the reader may not see", async () => {
      const { relay, add } = await newRelay();
      const hidden = Array.from({ length: 3000 }, (_, n) =>
        fakeEvent({ kind: 4, created_at: 10 + n }),
      );
      const visible = [2, 1].map((created_at) => fakeEvent({ created_at }));
      await Promise.all([...hidden, ...visible].map((event) => add(event)));
      const view = { open: true, keys: [], groups: new Map(), withSignatures: true };
      expect(await parsed(relay, await relay.query({}, 2, { ...NOW, view }))).toEqual(visible);
    });

    test("in a relay too large to walk, a page is right whichever condition is the rare one", async () => {
      const { relay, add } = await newRelay();
      const keys = Array.from({ length: 90 }, (_, n) => fakeEvent({ created_at: n }).id);
      const [talkers, lurkers] = [keys.slice(0, 45), keys.slice(45)];
      const events = Array.from({ length: 4000 }, (_, n) =>
        fakeEvent({
          pubkey: n < 45 ? lurkers[n] : talkers[n % 45],
          kind: n % 997 === 0 ? 11 : 9,
          // Out of order, so that the latest to arrive are not the newest.
          created_at: n < 45 ? n : 50 + ((n * 7) % 1500),
          tags: [["h", n % 5 === 0 ? "side" : "main"]],
          content: `common w${n % 400}`,
        }),
      );
      await Promise.all(events.map((event) => add(event)));
      const model = new NaiveStore();
      model.rows = events.map((event) => ({ event, seenAt: 100 }));

      const selectors = [
        { authors: talkers },
        { authors: lurkers },
        { authors: talkers, kinds: [11] },
        { authors: lurkers, tags: { h: ["main"] } },
        { kinds: [11], tags: { h: ["main", "side"] } },
        { words: ["common"] },
        { words: ["common"], until: 700 },
        { words: ["common", "w7"] },
      ];
      for (const wanted of selectors.flatMap((one) => [one, { ...one, order: "asc" }])) {
        const expected = model.find(wanted, NOW).slice(0, 8);
        expect(expected).not.toEqual([]);
        expect(await parsed(relay, await relay.query(wanted, 8, NOW))).toEqual(expected);
      }
    }, 60_000);

    test("a search finds the newest matches, whether they came first, midway or last", async () => {
      const { relay, add } = await newRelay();
      const early = [0, 1, 700, 1480, 1490];
      const events = Array.from({ length: 1500 }, (_, n) =>
        fakeEvent({
          created_at: early.includes(n) ? 5000 - n : n,
          content: n === 1 ? "other" : `common w${n % 2}`,
        }),
      );
      await Promise.all(events.map((event) => add(event)));
      const model = new NaiveStore();
      model.rows = events.map((event) => ({ event, seenAt: 100 }));
      for (const words of [["common"], ["common", "w0"]]) {
        for (const until of [undefined, 4500, 3515, 1400]) {
          const found = await parsed(relay, await relay.query({ words, until }, 6, NOW));
          expect(found).toEqual(model.find({ words, until }, NOW).slice(0, 6));
        }
      }
    });

    test("past their limit the relay's lists are still stored, and its notices are not", async () => {
      const { relay, add } = await newRelay();
      await add(fakeEvent({ kind: 1 }));
      const [notice, list] = [8000, 13534].map((kind) => fakeEvent({ kind }));
      const storedUnder = async (maxNoticeBytes) => {
        const { stored } = await relay.commit({
          now: 100,
          derived: [notice, list],
          maxNoticeBytes,
        });
        return stored.map(({ id }) => id);
      };
      expect(await storedUnder(10)).toEqual([list.id]);
      expect(await storedUnder(10_000)).toEqual([notice.id]);
    });

    test("seqs rise, are not used again, and cannot be read through another relay", async () => {
      const [{ relay }, other] = [await newRelay(), await newRelay()];
      const first = await relay.commit({ now: 100, event: fakeEvent() });
      const [{ seq }] = first.stored;
      expect((await relay.load()).lastSeq).toBeGreaterThanOrEqual(seq);
      expect((await other.relay.read([seq])).size).toBe(0);
      await relay.commit({ now: 100, erase: [{}] });
      const { lastSeq } = await relay.load();
      const second = await relay.commit({ now: 100, event: fakeEvent({ content: "2" }) });
      expect(second.stored[0].seq).toBeGreaterThan(Math.max(seq, lastSeq));
    });

    test("of two commits against one version, the second conflicts and leaves no trace", async () => {
      const { relay } = await newRelay();
      const { version } = await relay.load();
      const attempt = (key) => ({
        now: 100,
        event: fakeEvent({ content: key }),
        derived: [fakeEvent({ kind: 8000, created_at: 9, content: key })],
        state: {
          version,
          changes: [{ collection: "bannedKeys", key, value: { reason: "\u0000" } }],
        },
      });
      const [won, lost] = await Promise.all(["a", "b"].map((key) => relay.commit(attempt(key))));
      expect([won.version, won.stored.length, lost]).toEqual([
        version + 1,
        2,
        { outcome: "conflict" },
      ]);
      expect((await relay.load()).records).toEqual(attempt("a").state.changes);
      expect((await everything(relay)).map((event) => event.content)).toEqual(["a", "a"]);

      const removal = {
        version: version + 1,
        changes: [{ collection: "bannedKeys", key: "a", value: null }],
      };
      const again = { now: 100, event: attempt("a").event, state: removal };
      expect(await relay.commit(again)).toEqual({ outcome: "duplicate" });
      await relay.commit({ now: 100, state: removal });
      expect(await relay.load()).toMatchObject({ version: version + 2, records: [] });
    });

    test("strangers' events have a share of their own, which erasing them frees", async () => {
      const { relay, add } = await newRelay();
      const [one, two, own] = ["1", "2", "3"].map((content) => fakeEvent({ content }));
      const asGuest = { maxGuestBytes: sizeOf(one) * 1.5 };
      expect([await add(own), await add(one, asGuest), await add(two, asGuest)]).toEqual([
        "done",
        "done",
        "full",
      ]);
      await relay.commit({ now: 100, erase: [{ ids: [one.id] }] });
      expect(await add(two, asGuest)).toBe("done");
    });

    test("a sweep erases what has expired, and events are counted by day", async () => {
      const { relay, add } = await newRelay();
      await add(fakeEvent({ tags: [["expiration", "101"]] }));
      for (const created_at of [5, 86_400, 172_799, 172_800]) await add(fakeEvent({ created_at }));
      await store.sweep(101);
      expect((await relay.usage()).events).toBe(4);
      expect(await relay.eventsPerDay(86_400)).toEqual([
        { day: 1, count: 2 },
        { day: 2, count: 1 },
      ]);
    });

    test("ids, schemas and hosts are unique, and a relay is found by each of its hosts", async () => {
      const [{ id, key, relay }, other] = [await newRelay(), await newRelay()];
      expect(await store.createRelay(id, configOf("fresh"))).toBe("id");
      expect(await store.createRelay("fresh", configOf("fresh", { schema: id }))).toBe("schema");
      expect(
        await store.createRelay("fresh", configOf("fresh", { aliases: [`${id}.test:80`] })),
      ).toBe("host");
      const { version } = await relay.load();
      const move = (config) => relay.commit({ now: 100, state: { version, changes: [], config } });
      expect(await move(configOf(id, { host: other.config.host }))).toEqual({
        outcome: "host-taken",
      });
      await move(configOf(id, { host: "moved.test", aliases: ["alias.example"] }));
      for (const lookup of [
        { id },
        { host: "moved.test" },
        { host: "alias.example" },
        { label: "moved" },
      ]) {
        expect(await store.findRelay(lookup)).toEqual({ key, id });
      }
      expect(await store.findSchema(id)).toEqual({ key, id });
      expect(await store.findRelay({ host: `${id}.test` })).toBeUndefined();
    });

    test("a deleted relay's data returns with its schema, and a purged one's does not", async () => {
      const { id, key, config, relay, add } = await newRelay();
      await add(fakeEvent({ content: "red" }), {
        tombstones: [{ key: `v:${KEYS[1]}`, until: 99 }],
      });
      await relay.addBlob({ hash: KEYS[0], size: 5, type: "a/b", uploadedAt: 1 }, KEYS[0]);
      expect([await store.deleteRelay(id), await store.deleteRelay(id)]).toEqual([key, undefined]);
      expect([await store.findRelay({ id }), await relay.load()]).toEqual([undefined, undefined]);
      expect(await add(fakeEvent())).toBe("gone");
      expect(await store.createRelay(`${id}b`, config)).toBe(key);
      await store.purgeRelay(key);
      expect(await everything(relay)).toHaveLength(1);

      await store.deleteRelay(`${id}b`);
      expect(await store.findDeleted(`${id}b`)).toEqual([{ key, config }]);
      await store.purgeRelay(key);
      expect([await everything(relay), await relay.getBlob(KEYS[0])]).toEqual([[], undefined]);
      const fresh = store.relay(await store.createRelay(id, config));
      expect(await fresh.usage()).toEqual({ events: 0, bytes: 0 });
      expect(
        (await fresh.commit({ now: 100, event: fakeEvent({ pubkey: KEYS[1] }) })).outcome,
      ).toBe("done");
    });

    test("info changes give each changed relay once, as it is now", async () => {
      const { id, relay } = await newRelay();
      const { cursor } = await store.infoChanges(0, 100_000);
      const reconfigure = async (rest) => {
        const { version } = await relay.load();
        await relay.commit({
          now: 100,
          state: { version, changes: [], config: configOf(id, rest) },
        });
      };
      await reconfigure({ inactive: true });
      expect(await store.infoChanges(cursor, 10)).toEqual({ changes: [], cursor });
      for (const name of ["first", "second"]) await reconfigure({ info: { name } });
      const page = await store.infoChanges(cursor, 10);
      expect(page.changes).toEqual([{ id, name: "second", icon: "", description: "" }]);
      expect((await store.infoChanges(page.cursor, 10)).changes).toEqual([]);
    });

    test("a blob counts once towards storage and stays until its last uploader removes it", async () => {
      const [{ relay }, other] = [await newRelay(), await newRelay()];
      const [ana, ben, cy] = KEYS;
      const blob = { hash: "aa".repeat(32), size: 60, type: "image/png", uploadedAt: 5 };
      expect(await relay.addBlob(blob, ana, 100)).toBe("added");
      expect(await relay.addBlob({ ...blob, uploadedAt: 9 }, ben, 100)).toBe("known");
      expect(await relay.addBlob({ ...blob, hash: "bb".repeat(32) }, ana, 100)).toBe("full");
      expect(await relay.getBlob(blob.hash)).toEqual({ ...blob, uploaders: [ana, ben].sort() });
      expect(await other.relay.getBlob(blob.hash)).toBeUndefined();
      expect((await relay.usage()).bytes).toBe(60);
      const removals = [];
      for (const by of [cy, ana, undefined, ben])
        removals.push(await relay.removeBlob(blob.hash, by));
      expect(removals).toEqual(["missing", "kept", "removed", "missing"]);
      expect((await relay.usage()).bytes).toBe(0);
    });

    test("blobs are listed newest first, by uploader, time and page", async () => {
      const { relay } = await newRelay();
      const blobs = [9, 5, 5, 1].map((uploadedAt, n) => ({
        hash: `0${n}`.repeat(32),
        size: 1,
        type: "a/b",
        uploadedAt,
      }));
      for (const [n, blob] of blobs.entries()) await relay.addBlob(blob, KEYS[n % 2]);
      expect(await relay.listBlobs({ limit: 2 })).toEqual(blobs.slice(0, 2));
      expect(await relay.listBlobs({ limit: 9, after: blobs[1].hash })).toEqual(blobs.slice(2));
      expect(await relay.listBlobs({ limit: 9, uploader: KEYS[1] })).toEqual([blobs[1], blobs[3]]);
      expect(await relay.listBlobs({ limit: 9, since: 5, until: 8 })).toEqual(blobs.slice(1, 3));
      expect(await relay.listBlobs({ limit: 9, after: "ff".repeat(32) })).toEqual([]);
    });

    test("closing finishes the commits that were asked for, and they are there on opening", async () => {
      const { key, add } = await newRelay();
      const pending = add(fakeEvent());
      await store.close();
      expect(await pending).toBe("done");
      store = await open();
      await store.ping();
      expect(await everything(store.relay(key))).toEqual([fakeEvent()]);
    });
  });
}
