import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pino from "pino";
import { expect, onTestFinished, test } from "vitest";
import { FairPool } from "./fair-pool.ts";
import { Thread, ThreadCrash } from "./thread.ts";

const FRAGILE_WORKER = `
  import { parentPort, threadId } from "node:worker_threads";
  parentPort.on("message", (message) => {
    if (message === "close") return parentPort.close();
    if (message.method === "crash") throw new Error("boom");
    parentPort.postMessage({ id: message.id, result: threadId });
  });`;

test("a crashed thread fails the calls that it had, and a new one takes the next", async () => {
  const folder = mkdtempSync(join(tmpdir(), "moorage-thread-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "worker.mjs"), FRAGILE_WORKER);
  const thread = new Thread(join(folder, "worker.mjs"), undefined, pino({ enabled: false }));
  const first = await thread.call("id");
  await expect(thread.call("crash")).rejects.toBeInstanceOf(ThreadCrash);
  expect(await thread.call("id")).not.toBe(first);
  await thread.close();
  await expect(thread.call("id")).rejects.toThrow(/closed/);
});

test("a relay with a long queue holds one worker and takes turns with the others", async () => {
  const order = [];
  const pool = new FairPool(["only"]);
  await Promise.all(
    [1, 1, 1, 2, 3, 2].map((relay) => pool.run(relay, async () => order.push(relay))),
  );
  expect(order).toEqual([1, 2, 3, 1, 2, 1]);

  const pair = new FairPool(["a", "b"]);
  for (let n = 0; n < 2; n++) void pair.run(1, () => new Promise(() => {}));
  expect(await pair.run(2, async () => "served")).toBe("served");
});
