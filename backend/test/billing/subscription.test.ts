import { describe, expect, test } from "vitest";
import { intents } from "../../src/platform/billing/tables.ts";
import { errorAnswer } from "../../src/sandbox/stripe/errors.ts";
import {
  amountsDue,
  billedRelay,
  DAY,
  HOUR,
  openWorld,
  statuses,
} from "../support/billing-cases.ts";

const quantities = (world) =>
  world
    .subscriptions()
    .at(-1)
    .items.data.map(({ price, quantity }) => [price.unit_amount, quantity]);

async function payingWorld() {
  const world = await openWorld();
  world.saveCard("succeeds");
  return world;
}

test("relays on one plan share an item, and changes made together share an invoice", async () => {
  const world = await openWorld();
  for (const plan of ["basic", "basic", "growth", "free"]) world.createRelay(plan);
  await world.advance();

  expect(quantities(world)).toEqual([
    [500, 2],
    [2500, 1],
  ]);
  expect(world.stripeInvoices()).toMatchObject([
    { status: "open", total: 3500, auto_advance: false, collection_method: "send_invoice" },
  ]);
  const [basic, growth] = world.subscriptions()[0].items.data.map(({ id }) => id);
  const items = world.relays().map((relay) => relay.stripe_subscription_item_id);
  expect(items).toEqual([basic, basic, growth, null]);
});

test("an upgrade is invoiced at once for the rest of the month", async () => {
  const world = await payingWorld();
  const { relay } = await billedRelay(world);
  await world.advance(15 * DAY);
  await world.changePlan(relay, "growth");
  await world.advance(15 * DAY);
  expect(amountsDue(world)).toEqual([500, 1000, 2500]);
});

test("increases beyond Stripe's invoice limits wait, and are billed from their own time", async () => {
  const world = await payingWorld();
  for (let made = 0; made < 25; made++) {
    await billedRelay(world);
    if (made === 11) await world.advance(61);
  }
  await world.advance(DAY + 61);

  expect(world.sim.requests.filter(({ status }) => status === 429)).toEqual([]);
  expect(quantities(world)).toEqual([[500, 25]]);
  const billed = amountsDue(world).reduce((sum, amount) => sum + amount);
  expect(Math.abs(billed - 25 * 500)).toBeLessThan(20);
});

test("runs that each cost under half a cent add up", async () => {
  const world = await openWorld();
  const relay = world.createRelay();
  for (let run = 0; run < 10; run++) {
    await world.advance(40 * 60);
    world.pause(relay);
    await world.advance();
    world.resume(relay);
  }
  await world.advance();
  world.pause(relay);
  await world.advance();

  const owed = world.invoices().reduce((sum, { amount_remaining }) => sum + amount_remaining, 0);
  expect(owed + world.balance()).toBe(Math.floor((500 * 400 * 60) / (30 * DAY)));
});

test("a fourth paid relay needs a paid invoice, and one credited in full is not that", async () => {
  const world = await openWorld();
  const relays = [1, 2, 3].map(() => world.createRelay());
  await world.advance();
  for (const relay of relays) world.pause(relay);
  await world.advance();
  expect(world.invoices()).toMatchObject([{ status: "paid", amount_paid: 0 }]);
  expect(() => world.createRelay()).toThrow("until your first invoice is paid");

  world.resume(relays[0]);
  world.saveCard("succeeds");
  await world.advance();
  expect(world.createRelay().status).toBe("active");
});

describe("unused time", () => {
  test("that was paid for becomes balance, which the next invoice uses", async () => {
    const world = await payingWorld();
    const { relay } = await billedRelay(world);
    await world.advance(12 * DAY);
    world.pause(relay);
    await world.advance();
    expect(world.balance()).toBe(-300);
    expect(world.tenant().stripe_subscription_id).toBeNull();

    world.resume(relay);
    await world.advance();
    const { amount_paid, lines } = world.invoices().at(-1);
    expect([amount_paid, lines.map(({ amount }) => amount)]).toEqual([200, [500, -300]]);
  });

  test("that was not paid for lowers the invoice and leaves the balance alone", async () => {
    const world = await openWorld();
    const [first, second] = [world.createRelay(), world.createRelay()];
    await world.advance(3 * DAY);
    world.pause(first);
    await world.advance(3 * DAY);
    expect(amountsDue(world)).toEqual([550]);
    world.pause(second);
    await world.advance();
    expect([amountsDue(world), world.balance()]).toEqual([[150], 0]);
  });

  test("is not credited again when the relay comes back in the same month", async () => {
    const world = await openWorld();
    const [relay] = [world.createRelay(), world.createRelay()];
    await world.advance(3 * DAY);
    world.pause(relay);
    await world.advance(3 * DAY);
    world.resume(relay);
    await world.advance();
    expect(amountsDue(world)).toEqual([550, 400]);
  });

  test("on a paid invoice does not wipe out the days used of an unpaid one", async () => {
    const world = await openWorld();
    const { invoice } = await billedRelay(world);
    world.sim.outside.payOnHostedPage(invoice.id);
    await world.advance(12 * DAY);
    await billedRelay(world);
    await world.advance(7 * DAY);
    expect(statuses(world)).toEqual(["delinquent", "delinquent"]);
    expect([amountsDue(world), world.balance()]).toEqual([[500, 117], -184]);
  });

  test("on a void invoice earns nothing", async () => {
    const world = await openWorld();
    const { relay, invoice } = await billedRelay(world);
    world.sim.outside.voidInvoice(invoice.id);
    await world.advance(12 * DAY);
    expect([statuses(world), world.tenant().past_due_at]).toEqual([["active"], null]);
    world.pause(relay);
    await world.advance();
    expect(world.balance()).toBe(0);
  });

  test("is not taken off while a BOLT11 for the whole amount can be paid", async () => {
    const world = await openWorld();
    const { relay, invoice } = await billedRelay(world);
    await world.advance(6 * DAY);
    const { bolt11 } = await world.showQr(invoice);
    world.pause(relay);
    await world.advance();
    expect(amountsDue(world)).toEqual([500]);

    world.wallets.payByPhone(bolt11);
    await world.advance();
    expect([world.invoices()[0].amount_paid, world.balance()]).toEqual([500, -400]);
  });

  test("that leaves too little for a card moves the rest to the next invoice", async () => {
    const world = await openWorld();
    const { relay } = await billedRelay(world);
    await world.advance(1.5 * DAY);
    world.pause(relay);
    await world.advance();
    expect(amountsDue(world)).toEqual([25]);
    world.saveCard("succeeds");
    await world.advance();
    world.resume(relay);
    await world.advance();
    expect(world.invoices().map(({ amount_paid }) => amount_paid)).toEqual([0, 525]);
  });
});

describe("while Stripe is down", () => {
  test("a relay that starts and stops is billed for just its time", async () => {
    const world = await payingWorld();
    await billedRelay(world);
    world.seams.aroundRequest = () => errorAnswer(503);
    const relay = world.createRelay("growth");
    await world.advance(3 * DAY);
    world.pause(relay);
    await world.advance(DAY);
    world.seams.aroundRequest = undefined;
    await world.advance(26 * DAY);
    expect(amountsDue(world)).toEqual([500, 750]);
  });

  test("a write whose answer was lost is found, not repeated, after its key has expired", async () => {
    const world = await payingWorld();
    let down = false;
    world.seams.aroundRequest = ({ route }, execute) => {
      if (down) return errorAnswer(503);
      down = route === "POST /v1/subscriptions";
      const answer = execute();
      return down ? errorAnswer(502) : answer;
    };
    await billedRelay(world);
    const [stored] = world.db.select().from(intents).all();
    const sent = world.sim.requests.find(({ route }) => route === "POST /v1/subscriptions");
    expect(sent.idempotencyKey).toBe(stored.idempotency_key);

    await world.advance(30 * HOUR);
    world.seams.aroundRequest = undefined;
    world.restart();
    await world.advance();
    expect(world.subscriptions()).toHaveLength(1);
    expect(world.invoices()).toMatchObject([{ status: "paid", amount_paid: 500 }]);
  });
});

describe("a subscription cancelled from outside", () => {
  test("with nothing owed is replaced, billing from the end of the paid month", async () => {
    const world = await payingWorld();
    const { invoice } = await billedRelay(world);
    await world.advance(10 * DAY);
    const { id } = world.subscriptions()[0];
    world.sim.outside.cancelSubscription(id);
    await world.advance(19 * DAY);
    expect(world.tenant().stripe_subscription_id).toBe(world.subscriptions()[1].id);
    expect(amountsDue(world)).toEqual([500]);

    await world.advance(DAY);
    expect(world.invoices()[1]).toMatchObject({
      amount_paid: 500,
      period_start: invoice.period_end,
    });
  });

  test.for(["cancelSubscription", "markUnpaid"])(
    "by %s makes a debt overdue at once",
    async (act) => {
      const world = await openWorld();
      await billedRelay(world);
      await world.advance(3 * DAY);
      world.sim.outside[act](world.subscriptions()[0].id);
      await world.advance();
      expect(statuses(world)).toEqual(["delinquent"]);
      expect(world.invoices()).toMatchObject([{ overdue: true, amount_due: 50 }]);
    },
  );
});

test("with every webhook lost, renewals are collected and the sweep finds the rest", async () => {
  const world = await openWorld();
  world.seams.aroundDelivery = async () => true;
  await billedRelay(world);
  world.saveCard("succeeds");
  await world.advance(DAY);
  expect(world.invoices()).toMatchObject([{ status: "paid" }]);

  await world.advance(29 * DAY);
  expect(world.invoices()).toMatchObject([{ status: "paid" }, { status: "paid" }]);
  expect(world.sim.requests.filter(({ method }) => method === "GET").length).toBeLessThan(120);
});
