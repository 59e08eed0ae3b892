import { expect, onTestFinished, test } from "vitest";
import { TestEngine, useEngine } from "../support/engine.ts";
import { pushSubscription, useCallbacks } from "../support/push.ts";

const engine = useEngine();
const newCallback = useCallbacks();

test("a subscription made on one node gets each node's events, once", async () => {
  const second = Object.assign(new TestEngine(), { databaseUrl: engine.databaseUrl });
  await second.start();
  onTestFinished(() => second.close());
  const relay = await engine.createRelay({ push: { enabled: true } });
  const [{ owner }, ana, callback] = [relay, await relay.addMember(), newCallback()];
  const here = await relay.connect(owner);
  const there = await second.connect(relay.host, { users: [owner] });
  // So that the second node has already found that there are no subscriptions.
  await there.post(owner.sign({ kind: 7 }));

  const filter = { kinds: [1] };
  const { id } = await ana.socket.post(pushSubscription(relay, ana, callback, { filter }));
  const seenThere = await second.running.directory.find({ id: relay.id });
  await expect.poll(() => seenThere.state.records.marks.get("push")).toBe(id);
  const posted = [];
  for (const socket of [here, there, here, there])
    posted.push((await socket.post(owner.sign())).id);
  await expect.poll(() => callback.received.map((push) => push.id).sort()).toEqual(posted.sort());
});
