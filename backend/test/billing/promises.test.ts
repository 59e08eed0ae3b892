import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { runHistory } from "./histories/run-history.ts";
import { history } from "./histories/steps.ts";

// BILLING_SEEDS=100-199 runs other histories than these.
const [first, last = first] = (process.env.BILLING_SEEDS ?? "1-16").split("-").map(Number);
/** A payment that is stuck for hours, with a good card behind it, which few seeds come upon. */
const STUCK_PAYMENT = {
  startDay: 0,
  card: "succeeds",
  wallet: "slow",
  faultSeed: 0,
  faultRate: 0,
  steps: [["wait", 86_400]],
};
const broken = { 1: [], 2: [], 3: [], 4: [], 5: [] };

async function live(name, sample) {
  for (const [promise, ways] of Object.entries(await runHistory(sample))) {
    broken[promise].push(...[...ways].map((way) => `${name}: ${way}`));
  }
}

beforeAll(
  async () => {
    await live("a stuck payment", STUCK_PAYMENT);
    for (let seed = first; seed <= last; seed++) {
      await live(`seed ${seed}`, fc.sample(fc.noBias(history), { seed, numRuns: 1 })[0]);
    }
  },
  (last - first + 2) * 60_000,
);

test("the subscription follows the active paid relays, and their time is what is billed", () => {
  expect(broken[1]).toEqual([]);
});

test("no invoice is collected twice, and money that arrives twice is credited and shown", () => {
  expect(broken[2]).toEqual([]);
});

test("a tenant is suspended when an invoice is overdue, and never before or after paying", () => {
  expect(broken[3]).toEqual([]);
});

test("paying restores suspended relays and never wakes a paused one", () => {
  expect(broken[4]).toEqual([]);
});

test("every notice is queued once, whenever the process dies", () => {
  expect(broken[5]).toEqual([]);
});
