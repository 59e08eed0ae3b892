import { ApiError } from "../../../src/platform/api/api-error.ts";
import { JobQueue } from "../../../src/platform/jobs/job-queue.ts";
import { billingWorld } from "../../support/billing-world.ts";
import { modelWallets } from "../../support/model-wallets.ts";
import * as checks from "./checks.ts";
import { Crash, injectFaults, seededRandom } from "./faults.ts";
import { takeStep } from "./steps.ts";
import * as truth from "./truth.ts";

const HOUR = 3600;
const DAY = 24 * HOUR;
const NEW_YEAR = Date.UTC(2027, 0, 1, 9) / 1000;

/** Runs work, and starts a new process if the old one died in it. Says whether it survived. */
async function survives(world, work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof ApiError || error instanceof Crash || world.faults.crashed)) throw error;
  }
  if (!world.faults.crashed) return true;
  await world.runner.stop();
  const { rate } = world.faults;
  Object.assign(world.faults, { crashed: false, rate: 0 });
  world.restart();
  world.faults.rate = rate;
  return false;
}

/** Passes time as a real process lives it: failed jobs and batches wait, and the poll may lag. */
function wait(world, seconds, { polls = world.random() < 0.5 } = {}) {
  return world.advance(seconds, {
    catchUp: () => polls && survives(world, () => world.watcher.catchUp()),
    async settle() {
      let ran = false;
      const run = async () => {
        ran = (await world.runner.settle()) || ran;
      };
      while (!(await survives(world, run))) ran = true;
      return ran;
    },
    nextDueAt: () => (world.faults.crashed ? undefined : world.runner.nextDueAt()),
  });
}

/** Long enough for the sweep, and for Stripe's daily limit on invoices to lift. */
async function calm(world) {
  const { rate } = world.faults;
  await survives(world, () => world.faults.heal());
  await world.advance(DAY + HOUR);
  // An anchor that is more than a month away is refused, for three days at most.
  if (world.failingJobs().length > 0) await world.advance(3 * DAY);
  await world.advance(5);
  if (world.endedFromOutside) for (const { id } of truth.owed(world)) world.calledIn.add(id);
  world.endedFromOutside = false;
  checks.checkCalm(world);
  world.faults.rate = rate;
}

async function windUp(world) {
  world.faults.rate = 0;
  world.saveWallet("");
  await calm(world);
  for (const relay of world.relays()) world.hold(relay);
  await calm(world);
  for (const invoice of truth.owed(world)) {
    if (invoice.amount_remaining >= 50) world.sim.outside.payOnHostedPage(invoice.id);
    else world.wallets.payByPhone((await world.showQr(invoice)).bolt11);
  }
  await calm(world);
  checks.checkMoney(world);
}

function watch(world, broken) {
  const queue = new JobQueue(world.db, world.clock);
  Object.assign(world, {
    stopped: new Set(),
    calledIn: new Set(),
    chargedByUs: new Set(),
    cost: { least: 0, most: 0 },
    changes: 0,
    require: (promise, holds, what) => holds || broken[promise].add(what),
    failingJobs: () => queue.failing(10),
    observe: (request, execute) => checks.observeRequest(world, request, execute),
    onQuery(query, params) {
      if (!query.startsWith('insert into "activity"')) return;
      world.changes++;
      if (params.includes("mark_relay_delinquent")) checks.checkSuspension(world);
    },
    wait: (...how) => wait(world, ...how),
    calm: () => calm(world),
  });
  world.wallets.onPayRequest = (bolt11) => checks.checkPayRequest(world, bolt11);
  world.seams.beforeSkip = (millis) => {
    checks.checkAtRest(world);
    const { least, most } = truth.costOfWaiting(world, millis / 1000);
    world.cost = { least: world.cost.least + least, most: world.cost.most + most };
  };
}

/** Lives one history, and gives the ways in which each promise, by its number, was broken. */
export async function runHistory(history, inspect = () => {}) {
  const { startDay, card, wallet, faultSeed, faultRate, steps } = history;
  const random = seededRandom(faultSeed);
  const start = NEW_YEAR + startDay * DAY;
  const world = await billingWorld({ start, random, startWallets: modelWallets });
  const broken = Object.fromEntries([1, 2, 3, 4, 5].map((promise) => [promise, new Set()]));
  try {
    watch(Object.assign(world, { random }), broken);
    world.faults = injectFaults(world, random, faultRate);
    if (card) world.saveCard(card);
    const opening = [
      ["saveWallet", wallet],
      ["create", "basic"],
      ["wait", 5],
    ];
    for (const step of [...opening, ...steps]) {
      await survives(world, () => takeStep(world, step));
    }
    await windUp(world);
    inspect(world);
    return broken;
  } finally {
    await world.close();
  }
}
