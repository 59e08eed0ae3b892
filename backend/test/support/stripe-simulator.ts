import pino from "pino";
import Stripe from "stripe";
import { onTestFinished } from "vitest";
import { clockFrom } from "../../src/nostr/clock.ts";
import { PRICE_IDS } from "../../src/sandbox/stripe/prices.ts";
import {
  type StripeSimulatorOptions,
  startStripeSimulator,
} from "../../src/sandbox/stripe/simulator.ts";

export const SECRET_KEY = "sk_test_sandbox";
export const WEBHOOK_SECRET = "whsec_sandbox";
export const PAGES_URL = "http://localhost/sandbox/stripe";
/** April has 30 days, which keeps prorations easy to check. */
export const APRIL_1 = Date.UTC(2027, 3, 1) / 1000;

export function stripeClient(port: number, key = SECRET_KEY) {
  return new Stripe(key, { host: "127.0.0.1", port, protocol: "http", maxNetworkRetries: 0 });
}

/** A simulator on its own clock, the real SDK pointed at it, and one customer. */
export async function simulatedStripe(options: Partial<StripeSimulatorOptions> = {}) {
  let now = APRIL_1;
  const events = [];
  const sim = await startStripeSimulator({
    stateFile: ":memory:",
    billingClock: clockFrom(() => now * 1000),
    wallClock: clockFrom(Date.now),
    log: pino({ level: "error" }),
    secretKey: SECRET_KEY,
    webhookSecret: WEBHOOK_SECRET,
    pagesUrl: PAGES_URL,
    deliverWebhook({ body, signature }) {
      events.push(Stripe.webhooks.constructEvent(body, signature, WEBHOOK_SECRET));
      return 200;
    },
    ...options,
  });
  onTestFinished(() => sim.close());
  const stripe = stripeClient(sim.port);
  const { id: customer } = await stripe.customers.create({ email: "tenant@relays.example" });

  const subscribe = (params = {}) =>
    stripe.subscriptions.create({
      customer,
      collection_method: "send_invoice",
      days_until_due: 7,
      items: [{ price: PRICE_IDS.basic }],
      ...params,
    });

  async function openInvoice(amount: number) {
    const { id } = await stripe.invoices.create({
      customer,
      collection_method: "send_invoice",
      days_until_due: 7,
    });
    await stripe.invoiceItems.create({ customer, invoice: id, amount, currency: "usd" });
    return stripe.invoices.finalizeInvoice(id);
  }

  async function advance(seconds: number) {
    await sim.settle();
    now += seconds;
    sim.runDue();
    await sim.settle();
  }

  /** The types of the events that were delivered since the last call. */
  async function takeEvents() {
    await sim.settle();
    return events.splice(0).map((event) => event.type);
  }

  return { sim, stripe, customer, subscribe, openInvoice, advance, takeEvents };
}

/** The error with which the SDK rejects a call. */
export function refusalOf(call: Promise<unknown>) {
  return call.then(
    () => Promise.reject(new Error("the call was not refused")),
    (error) => error,
  );
}
