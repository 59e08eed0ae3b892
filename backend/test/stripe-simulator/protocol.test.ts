import { once } from "node:events";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { Hono } from "hono";
import Stripe from "stripe";
import { describe, expect, onTestFinished, test } from "vitest";
import { DAY, HOUR, MINUTE } from "../../src/sandbox/stripe/durations.ts";
import { errorAnswer } from "../../src/sandbox/stripe/errors.ts";
import { PRICE_IDS } from "../../src/sandbox/stripe/prices.ts";
import {
  APRIL_1,
  refusalOf,
  simulatedStripe,
  stripeClient,
  WEBHOOK_SECRET,
} from "../support/stripe-simulator.ts";

const credit = { amount: -100, currency: "usd" };

describe("requests", () => {
  test("a wrong key, an unknown parameter and a bad value are each refused by name", async () => {
    const { sim, stripe, customer, subscribe } = await simulatedStripe();
    const stranger = stripeClient(sim.port, "sk_test_other").customers.list();
    expect((await refusalOf(stranger)).type).toBe("StripeAuthenticationError");
    const cases = [
      [{ items: [{ price: PRICE_IDS.basic, count: 2 }] }, "items[0][count]", "parameter_unknown"],
      [{ items: [{ price: "price_gone" }] }, "items[0][price]", "resource_missing"],
      [{ items: [{ price: PRICE_IDS.basic, quantity: 1.5 }] }, "items[0][quantity]", undefined],
      [{ customer: undefined }, "customer", "parameter_missing"],
      [{ proration_behavior: "create_proration" }, "proration_behavior", undefined],
      [{ expand: ["latest_invoice.payment_intent"] }, undefined, undefined],
    ];
    for (const [params, param, code] of cases) {
      expect(await refusalOf(subscribe(params))).toMatchObject({ statusCode: 400, param, code });
    }
    expect(sim.inspect.subscriptions(customer)).toEqual([]);
    expect((await refusalOf(stripe.charges.list())).statusCode).toBe(404);
  });

  test("the two prices are $5 and $25 a month", async () => {
    const { stripe } = await simulatedStripe();
    const prices = await Promise.all(
      Object.values(PRICE_IDS).map((id) => stripe.prices.retrieve(id)),
    );
    expect(prices.map((price) => [price.unit_amount, price.recurring.interval])).toEqual([
      [500, "month"],
      [2500, "month"],
    ]);
  });

  test("lists come newest first, ten at a time, and page both ways", async () => {
    const { stripe, customer, advance } = await simulatedStripe();
    const ids = [customer];
    await advance(1);
    for (let n = 0; n < 40; n++)
      ids.unshift((await stripe.customers.create({ email: `${n}@relays.example` })).id);
    const idsOf = (customers) => customers.map(({ id }) => id);
    const page = async (params) => idsOf((await stripe.customers.list(params)).data);

    expect(await page({})).toEqual(ids.slice(0, 10));
    expect(await page({ limit: 100 })).toEqual(ids);
    expect(idsOf(await stripe.customers.list().autoPagingToArray({ limit: 99 }))).toEqual(ids);
    expect(await page({ ending_before: ids[20], limit: 3 })).toEqual(ids.slice(17, 20));
    expect(await page({ email: "39@relays.example" })).toEqual([ids[0]]);
    expect(await page({ created: { lt: APRIL_1 + 1 } })).toEqual([customer]);
    expect((await refusalOf(page({ limit: 101 }))).param).toBe("limit");
  });
});

describe("idempotency", () => {
  const key = { idempotencyKey: "one" };

  test("a key replays its answer for a day, and refuses other parameters", async () => {
    const { sim, stripe, customer, advance } = await simulatedStripe();
    const send = (params = credit) =>
      stripe.customers.createBalanceTransaction(customer, params, key);
    const first = await send();
    await advance(DAY - 1);
    const again = await send({ currency: "usd", amount: -100 });
    expect(again).toEqual(first);
    expect(again.lastResponse.headers["idempotent-replayed"]).toBe("true");
    expect((await refusalOf(send({ ...credit, amount: -1 }))).type).toBe("StripeIdempotencyError");
    await advance(1);
    await send();
    expect(sim.inspect.customer(customer).balance).toBe(-200);
  });

  test("a key replays a decline after the card is replaced, but not a validation error", async () => {
    const { sim, stripe, customer, openInvoice } = await simulatedStripe();
    const { id } = await openInvoice(500);
    sim.saveCard(customer, "declines");
    expect((await refusalOf(stripe.invoices.pay(id, { typo: 1 }, key))).code).toBe(
      "parameter_unknown",
    );
    expect((await refusalOf(stripe.invoices.pay(id, {}, key))).code).toBe("card_declined");
    sim.saveCard(customer, "succeeds");
    expect((await refusalOf(stripe.invoices.pay(id, {}, key))).code).toBe("card_declined");
    expect((await stripe.invoices.pay(id)).status).toBe("paid");
  });

  async function withFaults(...faults) {
    const setup = await simulatedStripe({
      aroundRequest: (request, execute) => {
        const fault = request.idempotencyKey === key.idempotencyKey && faults.shift();
        return fault ? fault(execute) : execute();
      },
    });
    const { sim, stripe, customer } = setup;
    const send = () => stripe.customers.createBalanceTransaction(customer, credit, key);
    return { sim, send, balance: () => sim.inspect.customer(customer).balance };
  }

  test("the SDK's retry of a lost answer does not repeat the work", async () => {
    const { sim, send, balance } = await withFaults(
      () => errorAnswer(429, "rate_limit"),
      (execute) => execute() && "lost",
    );
    expect((await refusalOf(send())).type).toBe("StripeRateLimitError");
    await send();
    expect(balance()).toBe(-100);
    expect(sim.requests.slice(1).map((request) => request.status)).toEqual([429, null, 200]);
    expect(sim.requests.at(-1)).toMatchObject({
      route: "POST /v1/customers/{id}/balance_transactions",
      params: { amount: "-100" },
    });
  });

  test("a stored 500 is replayed although the work was done", async () => {
    const { send, balance } = await withFaults((execute) =>
      execute({ answerWith: errorAnswer(500) }),
    );
    expect((await refusalOf(send())).statusCode).toBe(500);
    expect((await refusalOf(send())).statusCode).toBe(500);
    expect(balance()).toBe(-100);
  });

  test("a key cannot be used while its first request is running", async () => {
    let second;
    const { send, balance } = await withFaults(async (execute) => {
      second = await refusalOf(send());
      return execute();
    });
    await send();
    expect(second).toMatchObject({ statusCode: 409, code: "idempotency_key_in_use" });
    expect(balance()).toBe(-100);
  });
});

describe("webhooks", () => {
  test("are posted with a signature on wall time, and retried after a redirect or an error", async () => {
    const statuses = [302, 500, 200];
    const received = [];
    const server = createServer(async (request, response) => {
      const signature = request.headers["stripe-signature"];
      const event = Stripe.webhooks.constructEvent(await text(request), signature, WEBHOOK_SECRET);
      received.push({ ...event, signedAt: Number(/t=(\d+)/.exec(signature)[1]) });
      response.writeHead(statuses.shift(), { location: "/", connection: "close" }).end();
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => server.close());
    const webhookUrl = `http://127.0.0.1:${server.address().port}/stripe/webhook`;
    const { sim, stripe, advance } = await simulatedStripe({
      webhookUrl,
      deliverWebhook: undefined,
    });

    await sim.settle();
    expect([received.length, sim.nextDueAt()]).toEqual([1, APRIL_1 + MINUTE]);
    expect((await stripe.events.list({ delivery_success: false })).data).toHaveLength(1);
    await advance(MINUTE);
    await advance(2 * MINUTE);
    expect(received.map(({ id, created }) => [id, created])).toEqual(
      Array(3).fill([received[0].id, APRIL_1]),
    );
    expect(Math.abs(received[2].signedAt - Date.now() / 1000)).toBeLessThan(300);
    expect(sim.nextDueAt()).toBeUndefined();
    expect((await stripe.webhookEndpoints.list()).data).toMatchObject([{ url: webhookUrl }]);
  });

  test("that keep failing hold a draft back, and are given up after three days", async () => {
    const { sim, customer, subscribe, advance } = await simulatedStripe({
      deliverWebhook: () => 503,
    });
    await subscribe();
    await advance(DAY);
    expect(sim.inspect.invoices(customer)[0].status).toBe("draft");
    await advance(2 * DAY);
    expect(sim.inspect.invoices(customer)[0].status).toBe("open");
    await advance(4 * DAY);
    await advance(4 * DAY);
    expect(sim.nextDueAt()).toBe(APRIL_1 + 30 * DAY);
  });

  test("can be dropped, duplicated and reordered, and stay listed for 30 days", async () => {
    let held;
    const { sim, stripe, customer, advance, takeEvents } = await simulatedStripe({
      async aroundDelivery({ type }, deliver) {
        if (type === "payment_method.attached") held = deliver;
        if (type !== "customer.updated") return true;
        return (await deliver()) && (await deliver()) && held();
      },
    });
    sim.saveCard(customer, "succeeds");
    expect(await takeEvents()).toEqual([
      "customer.updated",
      "customer.updated",
      "payment_method.attached",
    ]);
    const listed = async () =>
      (await stripe.events.list({ type: "customer.*" })).data.map((event) => event.type);
    expect(await listed()).toEqual(["customer.updated", "customer.created"]);
    await advance(30 * DAY);
    expect(await listed()).toEqual([]);
  });
});

test("the files on disk hold all that was answered, with its keys and unsent webhooks", async () => {
  const folder = mkdtempSync(join(tmpdir(), "stripe-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const before = await simulatedStripe({
    stateFile: join(folder, "live"),
    deliverWebhook: () => 503,
  });
  const send = ({ stripe }) =>
    stripe.customers.createBalanceTransaction(before.customer, credit, { idempotencyKey: "one" });
  await before.subscribe();
  const answer = await send(before);
  // Copying an open database leaves what a killed process would.
  for (const suffix of ["", "-wal"])
    copyFileSync(join(folder, `live${suffix}`), join(folder, `copy${suffix}`));

  const after = await simulatedStripe({ stateFile: join(folder, "copy") });
  expect(await send(after)).toEqual(answer);
  await after.advance(MINUTE);
  expect(await after.takeEvents()).toContain("customer.subscription.created");
  await after.advance(HOUR);
  expect(after.sim.inspect.invoices(before.customer)).toMatchObject([
    { status: "open", amount_due: 400 },
  ]);
});

describe("pages", () => {
  const MARKUP = '<img src=x onerror="alert(1)">';
  const browse = (sim, url, body) =>
    new Hono()
      .route("/sandbox/stripe", sim.pages)
      .request(url, body === undefined ? {} : { method: "POST", body });

  test("the portal needs a configuration, saves the chosen card and returns to the caller", async () => {
    const { sim, stripe, customer, advance } = await simulatedStripe();
    const { sessions, configurations } = stripe.billingPortal;
    expect((await refusalOf(sessions.create({ customer }))).message).toMatch(/No configuration/);
    const { id: configuration } = await configurations.create({
      business_profile: { headline: MARKUP },
      features: { payment_method_update: { enabled: true } },
    });
    const return_url = "http://localhost/app/billing";
    const redirect = { return_url: `${return_url}?saved` };
    const flow_data = {
      type: "payment_method_update",
      after_completion: { type: "redirect", redirect },
    };
    const { url } = await sessions.create({ customer, configuration, return_url, flow_data });

    const page = await browse(sim, url);
    expect(page.headers.get("content-security-policy")).toContain("default-src 'none'");
    expect(await page.text()).toContain("<h1>&lt;img");
    expect((await browse(sim, url, "outcome=other")).status).toBe(400);
    expect((await browse(sim, url, "outcome=declines")).headers.get("location")).toBe(
      redirect.return_url,
    );
    expect(await (await browse(sim, url)).text()).toContain("ends in 0341");
    await advance(HOUR);
    expect((await browse(sim, url, "outcome=succeeds")).status).toBe(404);
  });

  test("the hosted page pays an invoice that needs 3-D Secure, once however often it is sent", async () => {
    const { sim, stripe, customer, takeEvents } = await simulatedStripe();
    sim.saveCard(customer, "requires_action");
    const { id } = await stripe.invoices.create({ customer });
    await stripe.invoiceItems.create({ customer, invoice: id, amount: 500, description: MARKUP });
    await refusalOf(stripe.invoices.pay(id));
    const { hosted_invoice_url: url } = await stripe.invoices.retrieve(id);
    const page = await (await browse(sim, url)).text();
    expect(page).toContain("Confirm and pay $5.00");
    expect(page).not.toContain(MARKUP);

    await takeEvents();
    await browse(sim, url, "");
    expect((await browse(sim, url, "")).status).toBe(303);
    expect(await takeEvents()).toEqual(["invoice.paid", "invoice.payment_succeeded"]);
    expect(await (await browse(sim, url)).text()).toContain("This invoice is paid");
  });
});

test("what a caller wrote on its objects can be found again by listing them", async () => {
  const { stripe, customer, subscribe, openInvoice, advance } = await simulatedStripe();
  const metadata = { intent: "one" };
  await openInvoice(100);
  await advance(1);
  const { id: invoice } = await openInvoice(500);
  await stripe.creditNotes.create({
    invoice,
    amount: 100,
    metadata,
    memo: "Unused",
    email_type: "none",
    reason: "order_change",
  });
  await stripe.customers.createBalanceTransaction(customer, { ...credit, metadata });
  const created = { gte: APRIL_1 + 1 };
  expect((await stripe.invoices.list({ customer, created })).data).toMatchObject([{ id: invoice }]);
  const { id } = await subscribe({ metadata: { ...metadata, old: "x" } });
  await stripe.subscriptions.update(id, { metadata: { old: "", 0: "zero" } });
  await stripe.subscriptions.cancel(id, { cancellation_details: { comment: "ours" } });

  expect((await stripe.creditNotes.list({ invoice })).data).toMatchObject([
    { metadata, memo: "Unused" },
  ]);
  expect((await stripe.customers.listBalanceTransactions(customer)).data).toMatchObject([
    { metadata },
  ]);
  const [canceled] = (await stripe.subscriptions.list({ status: "all" })).data;
  expect(canceled.metadata).toEqual({ intent: "one", 0: "zero" });
  expect(canceled.cancellation_details.comment).toBe("ours");
  const events = await stripe.events.list({
    types: ["invoice.finalized", "invoice.paid"],
    created,
  });
  expect(events.data).toMatchObject([{ data: { object: { id: invoice } } }]);
});
