import { setTimeout as sleep } from "node:timers/promises";

/** Longer than any timeout and back-off that a fault of the soak can set off. */
const PATIENCE_MILLIS = 120_000;

/** Asks until the answer is truthy. A throw counts as no, and is the cause if time runs out. */
export async function waitFor(what: string, check: () => unknown): Promise<void> {
  const deadline = performance.now() + PATIENCE_MILLIS;
  let cause: unknown;
  while (performance.now() < deadline) {
    try {
      if (await check()) return;
    } catch (error) {
      cause = error;
    }
    await sleep(50);
  }
  throw new Error(`gave up waiting for ${what}`, { cause });
}
