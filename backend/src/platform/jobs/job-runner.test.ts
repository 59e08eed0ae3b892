import { pino } from "pino";
import { expect, onTestFinished, test, vi } from "vitest";
import { packagePaths } from "../../cli/package-paths.ts";
import { clockFrom } from "../../nostr/clock.ts";
import { openDatabase } from "../db/open-database.ts";
import { JobQueue } from "./job-queue.ts";
import { JobRunner } from "./job-runner.ts";

function setUp(run, options = {}) {
  const time = { now: 1_000_000 };
  const db = openDatabase(":memory:", `${packagePaths.migrations}/platform`);
  const queue = new JobQueue(
    db,
    clockFrom(() => time.now),
  );
  const runs = [];
  const handler = {
    kind: "work",
    ...options,
    async run(key) {
      runs.push(key);
      return run(key);
    },
  };
  const runner = new JobRunner({
    queue,
    handlers: [handler],
    log: pino({ level: "silent" }),
    random: () => 1,
  });
  return { time, db, queue, runner, runs };
}

test("requests for one key merge, and a rolled-back request is never run", async () => {
  const { db, queue, runner, runs } = setUp(() => {});
  queue.enqueue("work", "a");
  queue.enqueue("work", "a");
  const rollBack = () =>
    db.transaction((transaction) => {
      queue.enqueue("work", "b");
      transaction.rollback();
    });
  expect(rollBack).toThrow();
  await runner.settle();
  expect(runs).toEqual(["a"]);
  expect(runner.nextDueAt()).toBeUndefined();
});

test("a request made during a run causes another run", async () => {
  const { queue, runner, runs } = setUp(() => {
    if (runs.length === 1) queue.enqueue("work", "a");
  });
  queue.enqueue("work", "a");
  await runner.settle();
  expect(runs).toEqual(["a", "a"]);
});

test("a job runs again at the time that it names", async () => {
  const { time, queue, runner, runs } = setUp(() => (runs.length === 1 ? 5000 : undefined));
  queue.enqueue("work", "a");
  await runner.settle();
  expect(runner.nextDueAt()).toBe(5000);
  time.now = 4_999_999;
  expect(await runner.settle()).toBe(false);
  time.now = 5_000_000;
  expect(await runner.settle()).toBe(true);
});

test("a failing job backs off up to its longest wait, shows its error and never gives up", async () => {
  const { time, queue, runner } = setUp(() => Promise.reject(new Error("down")), {
    longestWaitSeconds: 2,
  });
  queue.enqueue("work", "a");
  const waits = [];
  for (let attempt = 0; attempt < 2000; attempt++) {
    await runner.settle();
    const [{ run_at_ms }] = queue.failing(1);
    waits.push(run_at_ms - time.now);
    time.now = run_at_ms;
  }
  expect(waits.slice(0, 5)).toEqual([250, 500, 1000, 2000, 2000]);
  expect(queue.failing(1)).toMatchObject([{ key: "a", attempts: 2000, error: "down" }]);
});

test("retries that hang leave room for new work", async () => {
  let hanging = false;
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  const { queue, runner, runs } = setUp(
    (key) => (key === "new" ? undefined : hanging ? released : Promise.reject(new Error("down"))),
    { concurrency: 4 },
  );
  for (let key = 0; key < 10; key++) queue.enqueue("work", `bad ${key}`);
  await runner.settle();
  hanging = true;
  runner.start();
  queue.retryNow();
  await expect.poll(() => runs.length).toBe(12);

  queue.enqueue("work", "new");
  await expect.poll(() => runs.at(-1)).toBe("new");
  release();
  await runner.stop();
});

test("while no outcome can be stored, a job is repeated ever more rarely, and then finished", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const { db, queue, runner, runs } = setUp(() => {});
  queue.enqueue("work", "a");
  db.$client.pragma("query_only = ON");
  runner.start();
  await vi.advanceTimersByTimeAsync(60_000);
  expect(runs.length).toBeGreaterThan(5);
  expect(runs.length).toBeLessThan(15);

  db.$client.pragma("query_only = OFF");
  await vi.advanceTimersByTimeAsync(8500);
  expect(runner.nextDueAt()).toBeUndefined();
  await runner.stop();
});
