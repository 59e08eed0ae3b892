import { expect, test } from "vitest";
import { allOpenBolt11s } from "../../src/platform/lightning/bolt11-records.ts";
import { WALLET_REQUEST_RATE } from "../../src/platform/lightning/request-budget.ts";
import { DAY, HOUR, MINUTE, openWorld } from "../support/billing-cases.ts";

/** BOLT11s of a purpose other than invoices, made as paid membership would make them. */
async function receiving(options = {}) {
  const world = await openWorld(options);
  const { platform } = world.wallets;
  const { receiver } = world.billing;
  const fates = { settled: [], unpaid: [] };
  receiver.serve("ticket", {
    walletOf: () => platform,
    settled: ({ subject }) => fates.settled.push(subject),
    unpaid: ({ subject }) => fates.unpaid.push(subject),
  });
  const requestTimes = [];
  world.wallets.around = (_method, honest) => {
    requestTimes.push(world.clock.millis());
    return honest();
  };
  async function issue(subject) {
    world.skip(1500);
    const terms = { purpose: "ticket", subject, wallet: "owner", amount_sats: 1000 };
    return (await receiver.issue(platform, terms, "A ticket")).value;
  }
  async function pollFor(seconds) {
    for (let tick = 0; tick < seconds * 2; tick++) {
      world.skip(500);
      await world.watcher.poll();
    }
  }
  return { world, fates, requestTimes, issue, pollFor };
}

test("of 200 expired BOLT11s and a paid one, that settles and the rest leave the poll", async () => {
  const { world, fates, issue, pollFor } = await receiving();
  for (let made = 0; made < 200; made++) await issue(`old ${made}`);
  world.skip(HOUR * 1000);
  world.wallets.payByPhone((await issue("paid")).bolt11);
  await pollFor(4);
  expect(fates).toEqual({ settled: ["paid"], unpaid: [] });

  await world.advance(3 * HOUR);
  expect([fates.settled, fates.unpaid.length]).toEqual([["paid"], 200]);
  expect(allOpenBolt11s(world.db)).toEqual([]);
});

test("a crowded wallet gets under 60 requests a minute, yet a watched QR code is seen in seconds", async () => {
  const { world, fates, requestTimes, issue, pollFor } = await receiving({
    requestRate: WALLET_REQUEST_RATE,
  });
  for (let made = 0; made < 50; made++) await issue(`abandoned ${made}`);
  const { bolt11 } = await issue("watched");
  await pollFor(70);
  world.watcher.attend("ticket", "watched");
  await pollFor(20);
  world.wallets.payByPhone(bolt11);
  await pollFor(5);

  expect(fates.settled).toEqual(["watched"]);
  const inMinuteFrom = (start) =>
    requestTimes.filter((time) => time >= start && time <= start + MINUTE * 1000).length;
  expect(Math.max(...requestTimes.map(inMinuteFrom))).toBeLessThan(60);
});

test.for([
  ["silence", { status: "unknown", message: "No answer." }],
  ["a payment that is being held", { status: "ok", value: "accepted" }],
])("%s never makes a BOLT11 unpaid", async ([, answer]) => {
  const { world, fates, issue } = await receiving();
  await issue("in doubt");
  world.wallets.around = () => answer;
  await world.advance(5 * DAY);
  expect([fates.unpaid, allOpenBolt11s(world.db).length]).toEqual([[], 1]);
});

test("NOT_FOUND counts as unpaid only when it is repeated a day later", async () => {
  const { world, fates, issue } = await receiving();
  await issue("forgotten");
  world.wallets.around = () => ({ status: "refused", code: "NOT_FOUND", message: "Not found." });
  await world.advance(DAY);
  expect(fates.unpaid).toEqual([]);
  await world.advance(DAY);
  expect(fates.unpaid).toEqual(["forgotten"]);
});
