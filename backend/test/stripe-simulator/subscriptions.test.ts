import { expect, test } from "vitest";
import { DAY, HOUR, MINUTE } from "../../src/sandbox/stripe/durations.ts";
import { PRICE_IDS } from "../../src/sandbox/stripe/prices.ts";
import { APRIL_1, refusalOf, simulatedStripe } from "../support/stripe-simulator.ts";

const { basic, growth } = PRICE_IDS;
const MAY_1 = APRIL_1 + 30 * DAY;

const amounts = (invoice) => invoice.lines.data.map((line) => line.amount);
const quantity = (subscription, value, params = {}) => ({
  items: [{ id: subscription.items.data[0].id, quantity: value }],
  proration_behavior: "always_invoice",
  expand: ["latest_invoice"],
  ...params,
});

test("send_invoice starts active with a draft, which is finalised in an hour and never charged", async () => {
  const { sim, stripe, customer, subscribe, advance } = await simulatedStripe();
  sim.saveCard(customer, "succeeds");
  const items = [{ price: basic, quantity: 2 }, { price: growth }];
  const subscription = await subscribe({ items, expand: ["latest_invoice"] });
  expect(subscription.status).toBe("active");
  expect(subscription.items.data[0].current_period_end).toBe(MAY_1);
  expect(subscription.latest_invoice).toMatchObject({
    status: "draft",
    total: 3500,
    due_date: APRIL_1 + 7 * DAY,
    hosted_invoice_url: null,
    parent: { subscription_details: { subscription: subscription.id } },
  });
  expect(sim.nextDueAt()).toBeLessThanOrEqual(APRIL_1 + HOUR);

  await advance(2 * HOUR);
  expect(await stripe.invoices.retrieve(subscription.latest_invoice.id)).toMatchObject({
    status: "open",
    amount_remaining: 3500,
    status_transitions: { finalized_at: APRIL_1 + HOUR },
  });
});

test("a draft whose auto_advance is off stays a draft", async () => {
  const { stripe, subscribe, advance } = await simulatedStripe();
  const { latest_invoice } = await subscribe();
  await stripe.invoices.update(latest_invoice, { auto_advance: false });
  await advance(10 * DAY);
  expect((await stripe.invoices.retrieve(latest_invoice)).status).toBe("draft");
});

test("one long jump renews each month on its own date, and the 31st returns after a short month", async () => {
  const { sim, customer, subscribe, advance } = await simulatedStripe();
  await advance(60 * DAY);
  await subscribe();
  await advance(93 * DAY);
  const days = sim.inspect
    .invoices(customer)
    .map(({ created }) => new Date(created * 1000).toISOString().slice(5, 10));
  expect(days).toEqual(["05-31", "06-30", "07-31", "08-31"]);
});

test("an unpaid subscription is past due from the due date until it is paid, with no overdue event", async () => {
  const { sim, stripe, subscribe, advance, takeEvents } = await simulatedStripe();
  const { id, latest_invoice } = await subscribe();
  const status = async () => (await stripe.subscriptions.retrieve(id)).status;
  await advance(7 * DAY - 1);
  expect(await status()).toBe("active");
  expect(sim.nextDueAt()).toBe(APRIL_1 + 7 * DAY);
  await takeEvents();
  await advance(1);
  expect(await status()).toBe("past_due");
  expect(await takeEvents()).toEqual(["customer.subscription.updated"]);
  await stripe.invoices.markUncollectible(latest_invoice);
  expect(await status()).toBe("active");
});

test("a subscription that the Dashboard marks unpaid renews only as drafts", async () => {
  const { sim, customer, subscribe, advance } = await simulatedStripe();
  const { id } = await subscribe();
  await advance(8 * DAY);
  sim.outside.markUnpaid(id);
  await advance(30 * DAY);
  expect(sim.inspect.invoices(customer).map((invoice) => invoice.status)).toEqual([
    "open",
    "draft",
  ]);
});

test("a quantity change credits the whole old quantity and debits the whole new one, rounded down", async () => {
  const { stripe, subscribe, advance } = await simulatedStripe();
  const subscription = await subscribe();
  await advance(10 * DAY);
  const { latest_invoice } = await stripe.subscriptions.update(
    subscription.id,
    quantity(subscription, 2),
  );
  expect(amounts(latest_invoice)).toEqual([-334, 666]);
  expect(latest_invoice.lines.data[1]).toMatchObject({
    period: { start: APRIL_1 + 10 * DAY, end: MAY_1 },
    pricing: { price_details: { price: basic } },
    parent: { subscription_item_details: { proration: true } },
  });
});

test("by default prorations wait for the renewal, and proration_date moves them within the period", async () => {
  const { sim, stripe, customer, subscribe, advance } = await simulatedStripe();
  const { id, items } = await subscribe();
  await advance(20 * DAY);
  const swap = [{ id: items.data[0].id, deleted: true }, { price: growth }];
  const early = stripe.subscriptions.update(id, { items: swap, proration_date: APRIL_1 - 1 });
  expect(await refusalOf(early)).toMatchObject({ statusCode: 400, param: "proration_date" });
  await stripe.subscriptions.update(id, { items: swap, proration_date: APRIL_1 + 15 * DAY });
  await advance(10 * DAY);
  expect(sim.inspect.invoices(customer).map(amounts)).toEqual([[500], [-250, 1250, 2500]]);
});

test.each([
  ["flexible", [-500, 500]],
  ["classic", [-250, 500]],
])(
  "after a reduction without proration, %s mode prorates the next increase as %j",
  async (type, expected) => {
    const { stripe, subscribe, advance } = await simulatedStripe();
    const subscription = await subscribe({
      items: [{ price: basic, quantity: 2 }],
      billing_mode: { type },
    });
    await advance(15 * DAY);
    await stripe.subscriptions.update(
      subscription.id,
      quantity(subscription, 1, { proration_behavior: "none" }),
    );
    const { latest_invoice } = await stripe.subscriptions.update(
      subscription.id,
      quantity(subscription, 2),
    );
    expect(amounts(latest_invoice)).toEqual(expected);
  },
);

test("items may not share a price, the last may not be deleted, and a refusal changes nothing", async () => {
  const { stripe, subscribe } = await simulatedStripe();
  const twice = subscribe({ items: [{ price: basic }, { price: basic }] });
  expect(await refusalOf(twice)).toMatchObject({ statusCode: 400, param: "plan", code: undefined });
  const tooMany = subscribe({ items: Array(21).fill({ price: basic }) });
  expect(await refusalOf(tooMany)).toMatchObject({ statusCode: 400, param: "items" });

  const subscription = await subscribe();
  const update = (items) => refusalOf(stripe.subscriptions.update(subscription.id, { items }));
  expect((await update([{ price: basic }])).param).toBe("plan");
  const last = { id: subscription.items.data[0].id, deleted: true };
  expect((await update([last])).message).toMatch(/at least one/);
  expect((await stripe.subscriptions.list()).data).toEqual([subscription]);
});

test("send_invoice needs days_until_due and an email on a real domain", async () => {
  const { stripe, subscribe } = await simulatedStripe();
  expect((await refusalOf(subscribe({ days_until_due: undefined }))).param).toBe("days_until_due");
  const blank = await stripe.customers.create({});
  expect((await refusalOf(subscribe({ customer: blank.id }))).message).toMatch(/Missing email/);
  const local = stripe.customers.update(blank.id, { email: "tenant@localhost" });
  expect((await refusalOf(local)).code).toBe("email_invalid");
});

const automatic = { collection_method: "charge_automatically", days_until_due: undefined };

test("charging automatically is refused without a working card, and nothing is created", async () => {
  const { sim, customer, subscribe } = await simulatedStripe();
  const attempt = (payment_behavior) => refusalOf(subscribe({ ...automatic, payment_behavior }));
  expect(await attempt(undefined)).toMatchObject({ statusCode: 400, code: "resource_missing" });
  expect(await attempt("error_if_incomplete")).toMatchObject({ code: "resource_missing" });
  expect(await attempt("pending_if_incomplete")).toMatchObject({ param: "payment_behavior" });
  sim.saveCard(customer, "declines");
  expect(await attempt("error_if_incomplete")).toMatchObject({ statusCode: 402 });
  expect([...sim.inspect.subscriptions(customer), ...sim.inspect.invoices(customer)]).toEqual([]);
});

test("charging automatically takes the card at once and again at each renewal", async () => {
  const { sim, customer, subscribe, advance } = await simulatedStripe();
  sim.saveCard(customer, "succeeds");
  expect((await subscribe(automatic)).status).toBe("active");
  await advance(31 * DAY);
  sim.saveCard(customer, "declines");
  await advance(31 * DAY);
  expect(sim.inspect.invoices(customer).map((invoice) => invoice.status)).toEqual([
    "paid",
    "paid",
    "open",
  ]);
  expect(sim.inspect.subscriptions(customer)[0].status).toBe("past_due");
});

test("an incomplete subscription cannot change its items, and expires with its invoice in 23 hours", async () => {
  const { stripe, subscribe, advance } = await simulatedStripe();
  const subscription = await subscribe({ ...automatic, payment_behavior: "default_incomplete" });
  const { id } = subscription;
  const change = stripe.subscriptions.update(id, quantity(subscription, 2));
  expect((await refusalOf(change)).message).toMatch(/incomplete/);
  await advance(23 * HOUR);
  expect(await stripe.subscriptions.retrieve(id, { expand: ["latest_invoice"] })).toMatchObject({
    status: "incomplete_expired",
    latest_invoice: { status: "void" },
  });
});

test("a trial that charges automatically cannot be ended without a card", async () => {
  const { stripe, subscribe } = await simulatedStripe();
  const { id } = await subscribe({ ...automatic, trial_end: MAY_1 });
  const end = stripe.subscriptions.update(id, { trial_end: "now" });
  expect((await refusalOf(end)).code).toBe("resource_missing");
  expect((await stripe.subscriptions.retrieve(id)).status).toBe("trialing");
});

test.each([
  ["a trial", { trial_end: APRIL_1 + 15 * DAY }, [0, 500]],
  ["an anchor", { billing_cycle_anchor: APRIL_1 + 15 * DAY, proration_behavior: "none" }, [500]],
  ["a prorated anchor", { billing_cycle_anchor: APRIL_1 + 15 * DAY }, [241, 500]],
])("%s puts off the first full invoice until its date", async (_name, params, totals) => {
  const { sim, customer, subscribe, advance } = await simulatedStripe();
  await subscribe(params);
  await advance(15 * DAY);
  const invoices = sim.inspect.invoices(customer);
  expect(invoices.map((invoice) => invoice.total)).toEqual(totals);
  expect(invoices.at(-1).lines.data[0].period).toEqual({
    start: APRIL_1 + 15 * DAY,
    end: MAY_1 + 15 * DAY,
  });
  expect(sim.inspect.subscriptions(customer)[0].status).not.toBe("trialing");
});

test("an anchor or a trial's end that is out of range is refused", async () => {
  const { subscribe } = await simulatedStripe();
  for (const params of [
    { billing_cycle_anchor: MAY_1 + 1 },
    { billing_cycle_anchor: APRIL_1 - 1 },
    { trial_end: APRIL_1 },
  ]) {
    expect((await refusalOf(subscribe(params))).param).toBe(Object.keys(params)[0]);
  }
});

test("cancelling with proration credits unused time even if unpaid, and cannot be done twice", async () => {
  const { sim, stripe, customer, subscribe, advance } = await simulatedStripe();
  const { id, latest_invoice: first } = await subscribe();
  await advance(15 * DAY);
  const canceled = await stripe.subscriptions.cancel(id, { prorate: true, invoice_now: true });
  expect(await stripe.invoices.finalizeInvoice(canceled.latest_invoice)).toMatchObject({
    status: "paid",
    total: -250,
  });
  expect(sim.inspect.customer(customer).balance).toBe(-250);
  expect(await stripe.invoices.retrieve(first)).toMatchObject({
    status: "open",
    auto_advance: false,
  });

  expect((await refusalOf(stripe.subscriptions.cancel(id))).statusCode).toBe(404);
  expect((await refusalOf(stripe.subscriptions.update(id, quantity(canceled, 2)))).statusCode).toBe(
    400,
  );
  expect((await stripe.subscriptions.list({ customer })).data).toEqual([]);
  expect((await stripe.subscriptions.list({ customer, status: "all" })).data).toHaveLength(1);
  await sim.settle();
  expect(sim.nextDueAt()).toBeUndefined();
});

test("a plain cancellation discards pending prorations but keeps other pending items", async () => {
  const { stripe, customer, subscribe } = await simulatedStripe();
  const { id } = await subscribe();
  await stripe.subscriptions.update(id, { items: [{ price: growth }] });
  const fee = await stripe.invoiceItems.create({ customer, amount: 100, currency: "usd" });
  const pending = async () => (await stripe.invoiceItems.list({ customer, pending: true })).data;
  expect(await pending()).toHaveLength(2);
  await stripe.subscriptions.cancel(id);
  expect(await pending()).toEqual([fee]);
  await stripe.invoiceItems.del(fee.id);
  expect(await pending()).toEqual([]);
});

test("a subscription gets 10 invoices a minute and 20 a day", async () => {
  const { stripe, subscribe, advance } = await simulatedStripe();
  const subscription = await subscribe();
  const increase = (value) =>
    stripe.subscriptions.update(subscription.id, quantity(subscription, value));
  for (let value = 2; value <= 10; value++) await increase(value);
  expect((await refusalOf(increase(11))).type).toBe("StripeRateLimitError");
  await advance(MINUTE);
  for (let value = 11; value <= 20; value++) await increase(value);
  await advance(MINUTE);
  expect((await refusalOf(increase(21))).message).toMatch(/20 new invoices each day/);
  await advance(DAY);
  expect((await increase(21)).items.data[0].quantity).toBe(21);
});

test("a subscription gets 200 quantity updates an hour", async () => {
  const { stripe, subscribe, advance } = await simulatedStripe({ deliverWebhook: undefined });
  const subscription = await subscribe();
  const set = (value) =>
    stripe.subscriptions.update(
      subscription.id,
      quantity(subscription, value, { proration_behavior: "none" }),
    );
  for (let count = 1; count <= 200; count++) await set(count + 1);
  expect((await refusalOf(set(1))).statusCode).toBe(429);
  await advance(HOUR);
  expect((await set(1)).items.data[0].quantity).toBe(1);
});

test("a test clock moves its own customers only, and takes them along when deleted", async () => {
  const { sim, stripe, customer, subscribe } = await simulatedStripe();
  const clocks = stripe.testHelpers.testClocks;
  const clock = await clocks.create({ frozen_time: APRIL_1 });
  const onClock = await stripe.customers.create({
    email: "a@relays.example",
    test_clock: clock.id,
  });
  await subscribe();
  await subscribe({ customer: onClock.id });
  expect(
    (await refusalOf(clocks.advance(clock.id, { frozen_time: APRIL_1 + 70 * DAY }))).param,
  ).toBe("frozen_time");
  expect((await clocks.advance(clock.id, { frozen_time: MAY_1 + HOUR })).status).toBe("advancing");
  expect(await clocks.retrieve(clock.id)).toMatchObject({
    status: "ready",
    frozen_time: MAY_1 + HOUR,
  });

  const statuses = (id) => sim.inspect.invoices(id).map((invoice) => invoice.status);
  expect([statuses(onClock.id), statuses(customer)]).toEqual([["open", "open"], ["draft"]]);
  await clocks.del(clock.id);
  expect((await refusalOf(stripe.customers.retrieve(onClock.id))).statusCode).toBe(404);
});

test("before a later anchor, an increase is prorated over the whole month that ends there", async () => {
  const { stripe, subscribe, advance } = await simulatedStripe();
  await advance(10 * DAY);
  const subscription = await subscribe({
    billing_cycle_anchor: MAY_1,
    proration_behavior: "none",
    billing_mode: { type: "classic" },
  });
  await advance(5 * DAY);
  const { latest_invoice } = await stripe.subscriptions.update(
    subscription.id,
    quantity(subscription, 2),
  );
  expect(amounts(latest_invoice)).toEqual([-250, 500]);
});
