import type Stripe from "stripe";
import type { Billing } from "../billing.ts";
import { openAccount, requireCustomer, setCover } from "../ledger/accounts.ts";
import { PAID_PLANS, readCover } from "../ledger/cover.ts";
import { creditUnusedTime } from "../ledger/credit.ts";
import type { ChangeSubscription, CreateSubscription } from "../ledger/intent.ts";
import { RENEWAL_MARGIN_SECONDS } from "../ledger/plan-subscription.ts";
import { isMissing, type Operation } from "./operation.ts";

export function createSubscription(
  billing: Billing,
  tenant: string,
  key: string,
  { quantities, billFrom }: CreateSubscription,
): Operation {
  const { stripe, prices, graceDays } = billing;
  const customer = requireCustomer(billing, tenant);
  const params: Stripe.SubscriptionCreateParams = {
    customer,
    items: PAID_PLANS.filter((plan) => quantities[plan] > 0).map((plan) => ({
      price: prices[plan],
      quantity: quantities[plan],
    })),
    collection_method: "send_invoice",
    days_until_due: graceDays,
    // Flexible mode prorates from what it last debited, and would credit a second time what a
    // credit note has already given back.
    billing_mode: { type: "classic" },
    metadata: { pubkey: tenant, intent: key },
    ...(billFrom && { billing_cycle_anchor: billFrom, proration_behavior: "none" }),
  };
  const recording = (made: Stripe.Subscription) => () => {
    const cover = readCover(made, prices, openAccount(billing, tenant).cover);
    // Should it have been cancelled since, the next reading sees that as news.
    setCover(billing, tenant, { ...cover, status: "active" }, made.start_date);
  };
  return {
    send: async (options) => recording(await stripe.subscriptions.create(params, options)),
    async find() {
      const { data } = await stripe.subscriptions.list({ customer, status: "all", limit: 100 });
      const made = data.find(({ metadata }) => metadata.intent === key);
      return made && recording(made);
    },
  };
}

function periodIsOver({ clock }: Billing, { from }: ChangeSubscription): boolean {
  return clock.seconds() >= from.periodEnd - RENEWAL_MARGIN_SECONDS;
}

function changedItems({ prices }: Billing, { from, quantities }: ChangeSubscription) {
  const changed = PAID_PLANS.filter((plan) => quantities[plan] !== from.quantities[plan]);
  return changed.map((plan): Stripe.SubscriptionUpdateParams.Item => {
    const id = from.items[plan];
    const quantity = quantities[plan];
    if (!id) return { price: prices[plan], quantity };
    return quantity > 0 ? { id, quantity } : { id, deleted: true };
  });
}

export function updateSubscription(
  billing: Billing,
  tenant: string,
  key: string,
  change: ChangeSubscription,
): Operation {
  const { stripe, prices } = billing;
  const { from, at, prorate } = change;
  const params: Stripe.SubscriptionUpdateParams = {
    items: changedItems(billing, change),
    metadata: { intent: key },
    proration_behavior: prorate ? "always_invoice" : "none",
    ...(prorate && { proration_date: at }),
  };
  const recording = (updated: Stripe.Subscription) => () => {
    if (!prorate) creditUnusedTime(billing, tenant, change);
    setCover(billing, tenant, { ...readCover(updated, prices, from), status: from.status }, at);
  };
  return {
    send: async (options) => recording(await stripe.subscriptions.update(from.id, params, options)),
    async find() {
      const subscription = await stripe.subscriptions.retrieve(from.id);
      return subscription.metadata.intent === key ? recording(subscription) : undefined;
    },
    isObsolete: () => periodIsOver(billing, change),
  };
}

export function cancelSubscription(
  billing: Billing,
  tenant: string,
  key: string,
  change: ChangeSubscription,
): Operation {
  const { stripe } = billing;
  const { from, at, prorate } = change;
  // A DELETE takes no idempotency key, so the comment is what tells our cancellation from others.
  const comment = `No paid relay is active (${key})`;
  const params = { prorate, invoice_now: prorate, cancellation_details: { comment } };
  const recording = (cancelled: Stripe.Subscription) => () => {
    if (!prorate) creditUnusedTime(billing, tenant, change);
    setCover(billing, tenant, null, prorate ? (cancelled.ended_at ?? at) : at);
  };
  async function find() {
    const subscription = await stripe.subscriptions.retrieve(from.id);
    const isOurs = subscription.cancellation_details?.comment === comment;
    return isOurs ? recording(subscription) : undefined;
  }
  return {
    async send() {
      try {
        return recording(await stripe.subscriptions.cancel(from.id, params));
      } catch (error) {
        // The SDK sends again after a reset connection, and a second cancellation is a 404.
        const first = isMissing(error) ? await find() : undefined;
        if (first) return first;
        throw error;
      }
    },
    find,
    isObsolete: () => periodIsOver(billing, change),
  };
}
