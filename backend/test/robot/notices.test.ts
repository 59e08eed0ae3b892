import { expect, onTestFinished, test } from "vitest";
import { createDialler } from "../../src/nostr/outbound/dialler.ts";
import { newKey } from "../support/api-client.ts";
import { loopbackClient } from "../support/lightning.ts";
import { startDownRelay, startScriptedRelay } from "../support/loopback-server.ts";
import { readMessages } from "../support/read-messages.ts";
import { robotBench, startRelay } from "../support/robot.ts";

const HOUR = 3600;
const wrapsOn = (relay) => relay.hub.stored([{ kinds: [1059] }]);

/** A DM relay that records what it is offered, and answers as `mood` says. */
async function moodyRelay(mood) {
  const relay = { mood, offered: [], url: "" };
  const server = await startScriptedRelay(([, event], send, socket) => {
    relay.offered.push(event);
    if (relay.mood === "hangs up") socket.terminate();
    else send("OK", event.id, relay.mood === "accepts", "blocked: not today");
  });
  onTestFinished(server.close);
  return Object.assign(relay, { url: server.wsUrl });
}

test("a notice reaches only the newest kind 10050's relays, found through the kind 10002", async () => {
  const { boot, indexer, rows, robotKey } = await robotBench();
  const [home, reading, inbox, own] = await Promise.all([1, 2, 3, 4].map(() => startRelay()));
  const ana = newKey();
  indexer.hold(ana, 10002, [["r", home.url, "write"], ["r", reading.url, "read"], ["r"]]);
  indexer.hold(ana, 10050, [["relay", reading.url]]);
  home.hold(
    ana,
    10050,
    [
      ["relay", inbox.url],
      ["relay", "not a relay"],
    ],
    2000,
  );
  const robot = boot({ ROBOT_MESSAGING_RELAYS: own.url });
  robot.tell(ana, "Pay $5 ñ 🍕", { link: "https://moorage.example/app/invoices/in_1" });
  await robot.settle();

  const content = "Pay $5 ñ 🍕\nhttps://moorage.example/app/invoices/in_1";
  const message = { kind: 14, pubkey: robotKey.pubkey, tags: [["p", ana.pubkey]], content };
  expect(await readMessages(inbox.url, ana.secretKey)).toMatchObject([message]);
  expect(await readMessages(own.url, robotKey.secretKey)).toMatchObject([message]);
  expect([indexer, home].flatMap(wrapsOn)).toEqual([]);
  expect(reading.loopback.accepted()).toBe(0);
  expect(rows()).toMatchObject([{ delivered_at: expect.any(Number), pending: false, wrap: null }]);
});

test("notices queued within one second are dated in their order", async () => {
  const { boot, reachableAt, indexer } = await robotBench();
  const ana = reachableAt(indexer.url);
  const robot = boot();
  for (const batch of [["Due"], ["Paid", "Restored"]]) {
    for (const text of batch) robot.tell(ana, text);
    await robot.settle();
  }
  const messages = await readMessages(indexer.url, ana.secretKey);
  const dated = messages.map((m) => `${m.created_at - messages[0].created_at} ${m.content}`);
  expect(dated).toEqual(["0 Due", "1 Paid", "2 Restored"]);
});

test("it answers AUTH where the inbox asks for it", async () => {
  const { boot, reachableAt } = await robotBench();
  const inbox = await startRelay({ requireAuth: true });
  const robot = boot();
  robot.tell(reachableAt(inbox.url), "Hello");
  await robot.settle();
  expect(wrapsOn(inbox)).toHaveLength(1);
});

test("a notice is queued once, and not at all if its transaction is rolled back", async () => {
  const { boot, db, rows, reachableAt, queue } = await robotBench();
  const inbox = await startRelay();
  const ana = reachableAt(inbox.url);
  const robot = boot();
  await robot.settle();
  const rolledBack = (tx) => robot.tell(ana, "Due") && tx.rollback();
  expect(() => db.transaction(rolledBack)).toThrow();
  expect([rows(), queue.backlog()]).toEqual([[], []]);
  expect([robot.tell(ana, "Due"), robot.tell(ana, "Due")]).toEqual([true, false]);
  await robot.settle();
  expect(robot.tell(ana, "Due")).toBe(false);
  await robot.settle();
  expect(wrapsOn(inbox)).toHaveLength(1);
});

test("after a lost answer and a restart, the same wrap goes to the relays that lack it", async () => {
  const { boot, reachableAt, rows, queue } = await robotBench();
  const [steady, flaky] = [await moodyRelay("accepts"), await moodyRelay("hangs up")];
  const robot = boot({ ROBOT_DELIVERY: "all" });
  robot.tell(reachableAt(steady.url, flaky.url), "Due");
  await robot.settle();
  expect(rows()).toMatchObject([
    { delivered_at: null, delivery_error: expect.stringMatching(/Too few/) },
  ]);
  expect(queue.failing(10)).toHaveLength(1);

  flaky.mood = "accepts";
  await boot({ ROBOT_DELIVERY: "all" }).settle(1);
  expect(steady.offered).toHaveLength(1);
  expect(flaky.offered).toEqual([steady.offered[0], steady.offered[0]]);
  expect(rows()).toMatchObject([{ delivered_at: expect.any(Number), delivery_error: null }]);
});

test.each([
  ["any", 1, 2, true],
  ["any", 0, 2, false],
  ["quorum:2", 1, 2, false],
  ["quorum:2", 2, 1, true],
  ["quorum:3", 2, 0, true],
  ["all", 2, 1, false],
])("under %s, with %i relays accepting and %i not, delivered is %s", async (rule, yes, no, met) => {
  const { boot, reachableAt, rows } = await robotBench();
  const moods = [...Array(yes).fill("accepts"), ...Array(no).fill("refuses")];
  const relays = await Promise.all(moods.map(moodyRelay));
  const robot = boot({ ROBOT_DELIVERY: rule });
  robot.tell(reachableAt(...relays.map(({ url }) => url)), "Due");
  await robot.settle();
  expect(rows()[0].delivered_at !== null).toBe(met);
});

test("without a kind 10050 nothing is sent, until one appears or 14 days pass", async () => {
  const { boot, indexer, rows, queue, logged } = await robotBench();
  const inbox = await startRelay();
  const [ana, ben] = [newKey(), newKey()];
  const robot = boot();
  for (const person of [ana, ben]) robot.tell(person, "Due");
  await robot.settle();
  expect([wrapsOn(indexer), queue.failing(10)]).toEqual([[], []]);
  expect(rows()[0].delivery_error).toMatch(/no usable list/);

  indexer.hold(ana, 10050, [["relay", inbox.url]]);
  await robot.settle(6 * HOUR);
  expect(wrapsOn(inbox)).toHaveLength(1);
  await robot.settle(14 * 24 * HOUR);
  expect(rows()[1].delivery_error).toMatch(/^Given up/);
  expect(logged.join()).toContain("gave up");
  expect(await robot.settle(24 * HOUR)).toBe(false);
});

test("an indexer that is down is a failure to retry, not a missing list", async () => {
  const { boot, rows } = await robotBench();
  const down = await startDownRelay();
  onTestFinished(down.close);
  const robot = boot({ ROBOT_INDEXER_RELAYS: down.wsUrl });
  robot.tell(newKey(), "Due");
  await robot.settle();
  expect(rows()).toMatchObject([{ pending: true, delivery_error: "No indexer relay answered." }]);
});

test("a recipient cannot send the robot to a private relay, unless the operator named it", async () => {
  const { boot, reachableAt, indexer, rows } = await robotBench();
  const internal = await startRelay();
  const diallers = { users: createDialler({}), operator: loopbackClient.dialler };
  const robot = boot({ ROBOT_DELIVERY: "all" }, { diallers });
  const ana = reachableAt(internal.url, indexer.url);
  indexer.hold(ana, 10002, [["r", internal.url]]);
  robot.tell(ana, "Due");
  await robot.settle();
  expect(internal.loopback.accepted()).toBe(0);
  expect(wrapsOn(indexer)).toHaveLength(1);
  expect(rows()[0].pending).toBe(false);
});

test("in the sandbox it needs no settings, keeps its key, and writes to the sandbox relay", async () => {
  const { boot, indexer } = await robotBench();
  const ana = newKey();
  for (const text of ["Due", "Paid"]) {
    const robot = boot(
      { ROBOT_SECRET: "", ROBOT_INDEXER_RELAYS: "" },
      { sandboxRelayUrl: indexer.url },
    );
    robot.tell(ana, text);
    await robot.settle(40 * 24 * HOUR);
  }
  const [first, second] = await readMessages(indexer.url, ana.secretKey);
  expect(second.pubkey).toBe(first.pubkey);
  expect(second.created_at).toBeLessThanOrEqual(Date.now() / 1000 + 1);
});

test("without a key, notices are kept for the dashboard and no job is left waiting", async () => {
  const { boot, rows, queue } = await robotBench();
  boot({ ROBOT_SECRET: "" }).tell(newKey(), "Due");
  expect(rows()).toMatchObject([{ text: "Due", pending: false }]);
  expect(queue.backlog()).toEqual([]);
});

test("it publishes kinds 0, 10002 and 10050, and signs anew only what has changed", async () => {
  const { boot, indexer, robotKey, queue } = await robotBench();
  const outbox = await startRelay();
  const env = { ROBOT_OUTBOX_RELAYS: outbox.url, ROBOT_MESSAGING_RELAYS: indexer.url };
  const published = (relay) =>
    [0, 10002, 10050].flatMap((kind) =>
      relay.hub.stored([{ kinds: [kind], authors: [robotKey.pubkey] }]),
    );
  await boot({ ...env, ROBOT_NAME: "Harbour" }).settle();
  const [, ...lists] = published(outbox);
  expect(lists.map(({ tags }) => tags)).toEqual([[["r", outbox.url]], [["relay", indexer.url]]]);

  await boot({ ...env, ROBOT_NAME: "Quay", ROBOT_DESCRIPTION: "Sends bills" }).settle();
  const [profile, ...later] = published(indexer);
  expect(JSON.parse(profile.content)).toEqual({ name: "Quay", about: "Sends bills", bot: true });
  expect(later).toEqual(lists);
  expect(queue.backlog()).toEqual([]);
});
