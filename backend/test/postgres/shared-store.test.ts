import { rmSync } from "node:fs";
import pino from "pino";
import { afterAll, beforeAll, expect, inject, onTestFinished, test } from "vitest";
import { packagePaths } from "../../src/cli/package-paths.ts";
import { canSee } from "../../src/engine/access/read-rule.ts";
import { factsOf } from "../../src/engine/events/facts.ts";
import { queryWords } from "../../src/engine/events/search-words.ts";
import { parseConfig } from "../../src/engine/relays/config.ts";
import { openStore } from "../../src/engine/store/open-store.ts";
import { findEvents } from "../../src/engine/store/read-hits.ts";
import { fakeEvent } from "../support/engine-store-arbitraries.ts";
import { newDatabase, runSql } from "../support/postgres.ts";
import { temporaryFolder } from "../support/run-moorage.ts";
import { silencingProxy } from "../support/silencing-proxy.ts";

const dataDir = temporaryFolder();
const url = await newDatabase(inject("postgresUrl"));
const NOW = { now: 100 };
const open = (databaseUrl) =>
  openStore({
    databaseUrl,
    dataDir,
    threadsDir: packagePaths.threads,
    migrationsDir: packagePaths.migrations,
    log: pino({ enabled: false }),
  });
const configOf = (id, rest) =>
  parseConfig({ host: `${id}.test`, schema: id, secret: "01".repeat(32), ...rest });
const range = (length) => Array.from({ length }, (_, n) => n);

let nodes = [];

beforeAll(async () => {
  nodes = await Promise.all(range(3).map(() => open(url)));
});
afterAll(async () => {
  await Promise.all(nodes.map((node) => node.close()));
  rmSync(dataDir, { recursive: true });
});

async function relayWith(store, id, events) {
  const key = await store.createRelay(id, configOf(id));
  const relay = store.relay(key);
  await Promise.all(events.map((event) => relay.commit({ ...NOW, event })));
  return { key, relay };
}

test("nodes that write to the same relays in any order keep to the quota and count right", async () => {
  const keys = [];
  for (const n of range(3)) keys.push((await relayWith(nodes[0], `quota${n}`, [])).key);
  const events = range(40).map((n) => fakeEvent({ content: String(100 + n) }));
  const maxBytes = JSON.stringify(events[0]).length * 25;
  const write = async (node, order) => {
    for (const event of order) {
      const relays = node === nodes[0] ? keys : keys.toReversed();
      await Promise.all(relays.map((key) => node.relay(key).commit({ ...NOW, event, maxBytes })));
    }
  };
  await Promise.all(nodes.map((node, n) => write(node, n ? events : events.toReversed())));
  for (const relay of keys.map(nodes[0].relay)) {
    expect(await relay.usage()).toEqual({ events: 25, bytes: maxBytes });
    expect(await relay.count([{}], NOW)).toBe(25);
  }
});

test("of nodes that claim one host at once, one gets it", async () => {
  const claim = (node, n) => node.createRelay(`c${n}`, configOf(`c${n}`, { host: "one.test" }));
  const answers = await Promise.all(nodes.map(claim));
  expect(answers.filter((answer) => answer === "host")).toHaveLength(2);
});

test("a follower of info changes misses none while several nodes make them", async () => {
  const names = new Map();
  let { cursor } = await nodes[0].infoChanges(0, 1000);
  const follow = async () => {
    const page = await nodes[0].infoChanges(cursor, 1000);
    for (const { id, name } of page.changes) names.set(id, name);
    cursor = page.cursor;
  };
  const name = "nul\u0000 and \ud800";
  const rename = async (node, n) => {
    for (const id of range(15).map((m) => `info${n}-${m}`)) {
      const { relay } = await relayWith(node, id, []);
      const config = configOf(id, { info: { name } });
      await relay.commit({ ...NOW, state: { version: 0, changes: [], config } });
    }
  };
  let isDone = false;
  const renaming = Promise.all(nodes.map(rename)).finally(() => {
    isDone = true;
  });
  while (!isDone) await follow();
  await renaming.then(follow);
  expect([...names.values()]).toEqual(Array(45).fill(name));
});

test("nodes that sweep at once count each expired event out once, and leave no row of it", async () => {
  const tags = [
    ["expiration", "101"],
    ["t", "fleeting"],
  ];
  const events = range(700).map((n) => fakeEvent({ tags, content: `fleeting ${n}` }));
  const { key, relay } = await relayWith(nodes[0], "swept", events);
  const leftovers = `SELECT FROM tags WHERE relay = ${key}
    UNION ALL SELECT FROM search WHERE words @> '{${key}xfleeting}'`;
  expect(await runSql(url, leftovers)).toHaveLength(1400);
  await Promise.all(nodes.map((node) => node.sweep(101)));
  expect(await relay.usage()).toEqual({ events: 0, bytes: 0 });
  expect(await runSql(url, leftovers)).toEqual([]);
});

test("a commit that the database refuses does not take its batch with it", async () => {
  const { relay } = await relayWith(nodes[0], "spared", []);
  const events = [fakeEvent(), fakeEvent({ kind: 2 ** 40 }), fakeEvent({ content: "last" })];
  const results = await Promise.allSettled(events.map((event) => relay.commit({ ...NOW, event })));
  expect(results.map((result) => result.value?.outcome)).toEqual(["done", undefined, "done"]);
});

test("a node whose connections go silent gives them up, says so, and commits again", async () => {
  const proxy = await silencingProxy(url);
  const node = await open(proxy.url);
  onTestFinished(() => node.close().then(proxy.close));
  const told = [];
  node.listen((news) => told.push(news));
  const { relay } = await relayWith(node, "silenced", []);
  proxy.silence();
  const stuck = relay.commit({ ...NOW, event: fakeEvent() });
  await Promise.all([stuck, node.ping()].map((call) => expect(call).rejects.toThrow()));
  expect((await relay.commit({ ...NOW, event: fakeEvent() })).outcome).toBe("done");
  expect(told).toEqual([{ type: "missed" }]);
}, 30_000);

test("a record's key may be any text, of any length", async () => {
  const { relay } = await relayWith(nodes[0], "keys", []);
  const keys = ["a\u0000", "\ud800", "\ud801", range(3000).join()];
  const changes = keys.map((key) => ({ collection: "bannedKeys", key, value: { reason: key } }));
  await relay.commit({ ...NOW, state: { version: 0, changes } });
  expect(new Set((await relay.load()).records)).toEqual(new Set(changes));
});

test("the database shows of a group exactly what the read rule does", async () => {
  const kinds = [0, 9, 8999, 9000, 9008, 9009, 9020, 9021, 9022, 39000, 39002, 39005, 65535];
  const tags = ["h", "d"].map((name) => [name, 'odd "group"\u0000']);
  const events = kinds.map((kind) => fakeEvent({ kind, tags, created_at: kind }));
  const { relay } = await relayWith(nodes[0], "sights", events);
  for (const bits of range(8)) {
    const sight = { metadata: !!(bits & 1), messages: !!(bits & 2), deleted: !!(bits & 4) };
    const view = { open: true, keys: [], groups: new Map([[factsOf(events[0]).group, sight]]) };
    expect(await findEvents(relay, { order: "asc" }, 99, { ...NOW, view })).toEqual(
      events.filter((event) => canSee(view, factsOf(event))),
    );
  }
});

test("search finds what SQLite's finds, in any script", async () => {
  const texts = [
    "Crème BRÛLÉE",
    "Straße",
    "ΟΔΟΣ Привет",
    "東京タワー",
    "🌊 null",
    "a\u0000b \ud800",
  ];
  const searches = [
    "creme brulee",
    "STRASSE",
    "οδοσ привет",
    "東京",
    "🌊 NULL",
    "b",
    "cre",
    "京東",
  ];
  const events = texts.map((content) => fakeEvent({ content }));
  const found = async (store) => {
    const { relay } = await relayWith(store, "words", events);
    const search = (text) => findEvents(relay, { words: queryWords(text) }, 9, NOW);
    return Promise.all(searches.map(search));
  };
  const sqlite = await open(undefined);
  const expected = await found(sqlite).finally(() => sqlite.close());
  expect(expected).toEqual([...events.map((event) => [event]), [], []]);
  expect(await found(nodes[0])).toEqual(expected);
});

test("a database that cannot hold every text, or that a later version wrote, is refused", async () => {
  const latin = await newDatabase(inject("postgresUrl"), "ENCODING LATIN1");
  await expect(open(latin)).rejects.toThrow("UTF8");
  await runSql(url, "INSERT INTO migrations VALUES (9999)");
  await expect(open(url)).rejects.toThrow("newer version");
});
