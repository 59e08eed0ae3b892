import Stripe from "stripe";
import { connectStripe } from "../../platform/billing/stripe/connect-stripe.ts";
import { STRIPE_EVENT_TYPES } from "../../platform/billing/stripe/events.ts";
import { isMissing } from "../../platform/billing/stripe/operation.ts";
import { type PaidPlanId, plans } from "../../platform/plans/plans.ts";
import { priceIds } from "../deployment.ts";
import { messageOf } from "../operator-error.ts";
import type { Settings } from "../settings/settings.ts";
import { type Finding, fail, ok, warn } from "./finding.ts";

/** Stripe's own message about a bad key quotes part of it. */
export function stripeProblem(error: unknown): string {
  return error instanceof Stripe.errors.StripeAuthenticationError
    ? "Stripe refuses the key."
    : messageOf(error);
}

async function checkPrice(stripe: Stripe, plan: PaidPlanId, id: string): Promise<Finding> {
  const setting = `STRIPE_PRICE_${plan.toUpperCase()}`;
  const terms = `$${plans[plan].amount / 100} a month`;
  const fix = `Make a recurring price of ${terms} in USD, for each unit, and put its id in ${setting}.`;
  const price = await stripe.prices
    .retrieve(id)
    .catch((error) => (isMissing(error) ? undefined : Promise.reject(error)));
  if (!price) return fail(`${setting} is no price in this Stripe account and mode.`, fix);
  const { active, currency, unit_amount, recurring, transform_quantity } = price;
  const isMonthly = recurring?.interval === "month" && recurring.interval_count === 1;
  const isForEachRelay = recurring?.usage_type === "licensed" && !transform_quantity;
  const matches = active && currency === "usd" && unit_amount === plans[plan].amount;
  return matches && isMonthly && isForEachRelay
    ? ok(`${setting} is ${terms}.`)
    : fail(`${setting} is not an active price of ${terms}.`, fix);
}

async function checkWebhook(stripe: Stripe, url: string): Promise<Finding> {
  for await (const endpoint of stripe.webhookEndpoints.list({ limit: 100 })) {
    if (endpoint.url !== url || endpoint.status !== "enabled") continue;
    const sent = endpoint.enabled_events;
    const missing = sent.includes("*")
      ? []
      : STRIPE_EVENT_TYPES.filter((type) => !sent.includes(type));
    if (missing.length === 0) return ok(`Stripe sends its events to ${url}.`);
    return fail(
      "The webhook endpoint lacks some events.",
      `Add these to it: ${missing.join(", ")}.`,
    );
  }
  return fail(
    `Stripe has no enabled webhook endpoint at ${url}.`,
    `Add one, put its signing secret in STRIPE_WEBHOOK_SECRET, and send it: ${STRIPE_EVENT_TYPES.join(", ")}.`,
  );
}

export async function checkStripe(settings: Settings, publicUrl: string): Promise<Finding[]> {
  const prices = priceIds(settings);
  if (!prices || !settings.STRIPE_SECRET_KEY) {
    return [warn("Only the free plan is offered.", "To sell plans, set the STRIPE_ settings.")];
  }
  const stripe = connectStripe(settings.STRIPE_SECRET_KEY, settings.STRIPE_API_URL);
  try {
    return await Promise.all([
      checkPrice(stripe, "basic", prices.basic),
      checkPrice(stripe, "growth", prices.growth),
      checkWebhook(stripe, `${publicUrl}/stripe/webhook`),
    ]);
  } catch (error) {
    return [
      fail(stripeProblem(error), "Check STRIPE_SECRET_KEY, its permissions, and the network."),
    ];
  }
}
