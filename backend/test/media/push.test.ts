import { expect, test } from "vitest";
import { Lanes } from "../../src/engine/push/lanes.ts";
import { useEngine } from "../support/engine.ts";
import { pushSubscription, useCallbacks } from "../support/push.ts";

const engine = useEngine();
const newCallback = useCallbacks();

async function setUp(patch) {
  const relay = await engine.createRelay({ push: { enabled: true }, ...patch });
  const [ana, socket] = [await relay.addMember(), await relay.connect(relay.owner)];
  const subscribe = (callback, options) =>
    ana.socket.publish(
      pushSubscription(relay, ana, callback, { filter: { kinds: [1] }, ...options }),
    );
  return { relay, ana, subscribe, post: (fields) => socket.post(relay.owner.sign(fields)) };
}

test("a match is pushed once, unless it is ignored or the subscriber's own", async () => {
  const { relay, ana, subscribe, post } = await setUp({ policy: { strip_signatures: true } });
  const [bare, whole] = [newCallback(), newCallback()];
  const tags = [
    ["ignore", '{"#t":["noise"]}'],
    ["filter", '{"kinds":[1,7]}'],
  ];
  await subscribe(bare, { tags });
  await subscribe(whole, { name: "b", tags: [...tags, ["include_event"]] });
  await ana.socket.post(ana.sign());
  await post({ tags: [["t", "noise"]] });
  await post({ kind: 2 });
  const event = await post();
  const push = { id: event.id, relay: `wss://${relay.host}/` };
  await expect.poll(() => bare.received).toEqual([push]);
  await expect.poll(() => whole.received).toEqual([{ ...push, event: { ...event, sig: "" } }]);
});

test("a subscription that cannot work is refused with the reason", async () => {
  const { relay, ana, subscribe } = await setUp();
  const reason = async (...given) => (await subscribe(...given)).message;
  expect(await reason({ url: "mailto:ana" })).toMatch(/^invalid: .*callback/);
  expect(await reason(newCallback(), { tags: [["ignore", "{"]] })).toMatch(/^invalid: .*JSON/);
  expect(await reason(newCallback(), { filter: { kinds: "1" } })).toMatch(/^invalid: kinds/);
  const crowded = { kinds: Array.from({ length: 2000 }, (_, n) => n) };
  expect(await reason(newCallback(), { filter: crowded })).toMatch(/^invalid: .*2000 values/);
  const elsewhere = pushSubscription({ host: "other.test" }, ana, newCallback());
  expect((await ana.socket.publish(elsewhere)).message).toMatch(/must name this relay/);
  await relay.patch({ push: { enabled: false } });
  expect(await reason(newCallback())).toMatch(/^blocked: push is switched off/);
});

test("a member has ten subscriptions, even if they send more at once", async () => {
  const { subscribe } = await setUp();
  const names = Array.from({ length: 14 }, (_, n) => `n${n}`);
  const answers = await Promise.all(names.map((name) => subscribe(newCallback(), { name })));
  const taken = names.filter((_, n) => answers[n].ok);
  expect(taken).toHaveLength(10);
  expect((await subscribe(newCallback(), { name: taken[0] })).ok).toBe(true);
});

test.for([
  ["a 404", [404]],
  ["ten failures in a row", [500, 500, 200, ...Array(10).fill(500)]],
])("a subscription is dropped after %s", async ([, statuses]) => {
  const { ana, subscribe, post } = await setUp();
  const callback = newCallback(() => statuses[callback.received.length - 1]);
  await subscribe(callback);
  await Promise.all(Array.from({ length: 15 }, () => post()));
  await expect.poll(() => ana.socket.query({ kinds: [30390] })).toEqual([]);
  expect(callback.received).toHaveLength(statuses.length);
});

test("a callback that hangs delays no other", async () => {
  const { subscribe, post } = await setUp();
  const [slow, quick] = [newCallback(() => new Promise(() => {})), newCallback()];
  await subscribe(slow);
  await subscribe(quick, { name: "b" });
  const ids = [(await post()).id, (await post()).id, (await post()).id];
  await expect.poll(() => quick.received.map(({ id }) => id)).toEqual(ids);
  expect(slow.received).toHaveLength(1);
});

test("a queue takes no more than its share, nor all of them more than the whole", () => {
  const lanes = new Lanes({ atOnce: 1, laneBytes: 2, totalBytes: 3 });
  const stuck = { bytes: 1, send: () => new Promise(() => {}) };
  const taken = ["a", "a", "a", "b", "c"].map((name) => lanes.add(name, stuck));
  expect(taken).toEqual([true, true, false, true, false]);
});
