import { afterAll, beforeAll, expect, test } from "vitest";
import { startNodes } from "../support/engine-node.ts";
import { runSql, startCluster } from "../support/postgres.ts";
import { runCommand } from "../support/run-moorage.ts";

let [cluster, a, b] = [];

beforeAll(async () => {
  cluster = await startCluster();
  // An operator's server may be set to answer before it has written.
  await runSql(cluster.url, "ALTER ROLE moorage SET synchronous_commit = off");
  [a, b] = await startNodes(cluster.url);
});
afterAll(async () => {
  await Promise.all([a.close(), b.close()]);
  await cluster.stop();
});

const idsOf = (events) => events.map((event) => event.id);
const bothAnswer = (status) =>
  expect.poll(() => Promise.all([a.readiness(), b.readiness()])).toEqual([status, status]);

/** Keeps eight events in flight, until it is stopped or its socket closes. */
async function startWriting(relay) {
  const socket = await relay.connect(relay.owner);
  const acknowledged = [];
  let isStopped = false;
  const write = async () => {
    while (!isStopped) {
      const event = relay.owner.sign();
      if ((await socket.publish(event)).ok) acknowledged.push(event.id);
    }
  };
  const writing = Promise.allSettled(Array.from({ length: 8 }, write));
  await expect.poll(() => acknowledged.length).toBeGreaterThan(50);
  return async function stop() {
    isStopped = true;
    await writing;
    return acknowledged;
  };
}

async function expectStored(relay, ids) {
  const socket = await relay.connect(relay.owner);
  expect(await socket.count({ ids })).toBe(ids.length);
}

test("kill -9 of a node loses nothing that it acknowledged, and the other delivers it", async () => {
  const onA = await a.createRelay();
  const onB = b.serving(onA);
  const listener = await onB.connect(onA.owner);
  const { id } = await listener.subscribe({ kinds: [1] });
  const stop = await startWriting(onA);
  await a.process.halt("SIGKILL");
  const acknowledged = await stop();

  await expectStored(onB, acknowledged);
  await expect
    .poll(() => idsOf(listener.eventsOf(id)))
    .toEqual(expect.arrayContaining(acknowledged));
  await listener.post(onA.owner.sign());
  await a.process.start();
  await expectStored(onA, acknowledged);
});

test.for(["fast", "immediate"])(
  "a restart of PostgreSQL after a %s stop loses nothing, and subscribers are told",
  async (mode) => {
    const onA = await a.createRelay();
    const onB = b.serving(onA);
    const listener = await onB.connect(onA.owner);
    await listener.subscribe({ kinds: [1] });
    const stop = await startWriting(onA);
    await cluster.halt(mode);
    await bothAnswer(503);
    await cluster.start();
    await bothAnswer(200);

    expect((await listener.next(([type]) => type === "CLOSED"))[2]).toMatch(/^error: .*missed/);
    await expectStored(onB, await stop());
    const returned = await onB.connect(onA.owner);
    const { id } = await returned.subscribe({ kinds: [7] });
    const event = await (await onA.connect(onA.owner)).post(onA.owner.sign({ kind: 7 }));
    await expect.poll(() => returned.eventsOf(id)).toEqual([event]);
  },
);

test("in a long outage a node lets its clients go, and it recovers by itself", async () => {
  const relay = await a.createRelay();
  const socket = await relay.connect(relay.owner);
  const event = await socket.post(relay.owner.sign());
  await cluster.halt();
  expect((await socket.closed).code).toBe(1011);
  await expect(relay.connect()).rejects.toThrow("503");

  const env = { ENGINE_DATABASE_URL: cluster.url, ENGINE_PORT: "0", DATA_DIR: a.dataDir };
  const { code, stdout, stderr } = await runCommand(["engine"], { env, cwd: a.dataDir });
  expect([code, stdout + stderr]).toEqual([1, expect.stringContaining("could not connect")]);

  await cluster.start();
  await bothAnswer(200);
  await expectStored(relay, [event.id]);
  const logs = a.process.output() + b.process.output() + stdout + stderr;
  expect(logs).toContain("lost the connection to PostgreSQL");
  expect(logs).not.toContain(cluster.password);
});

test("a node is not ready while the database is read-only", async () => {
  await runSql(cluster.url, "ALTER SYSTEM SET default_transaction_read_only = on");
  await runSql(cluster.url, "SELECT pg_reload_conf()");
  await bothAnswer(503);
  await runSql(cluster.url, "ALTER SYSTEM RESET default_transaction_read_only");
  await runSql(cluster.url, "SELECT pg_reload_conf()");
  await bothAnswer(200);
});
