import type Stripe from "stripe";
import { type PaidPlanId, type PriceIds, plans } from "../../plans/plans.ts";

export const PAID_PLANS = ["basic", "growth"] as const satisfies PaidPlanId[];

export type Quantities = Record<PaidPlanId, number>;

export const NO_RELAYS: Quantities = { basic: 0, growth: 0 };

/**
 * What Stripe is billing for, and until when. One that was `canceled` from outside still covers
 * the period that it had billed.
 */
export interface Cover {
  id: string;
  status: "active" | "unpaid" | "canceled";
  quantities: Quantities;
  items: Partial<Record<PaidPlanId, string>>;
  periodStart: number;
  periodEnd: number;
  /** The length of a whole period. A replacement's first period is only the end of one. */
  monthSeconds: number;
}

/** Cents a month. */
export function monthlyPrice(quantities: Quantities = NO_RELAYS): number {
  return PAID_PLANS.reduce((sum, plan) => sum + quantities[plan] * plans[plan].amount, 0);
}

export function sameQuantities(a: Quantities, b: Quantities = NO_RELAYS): boolean {
  return PAID_PLANS.every((plan) => a[plan] === b[plan]);
}

function coverStatus({ status }: Stripe.Subscription): Cover["status"] {
  if (status === "canceled" || status === "incomplete_expired") return "canceled";
  return status === "unpaid" ? "unpaid" : "active";
}

/** An item that we know keeps its plan, even after the operator has moved to another price. */
export function readCover(
  subscription: Stripe.Subscription,
  prices: PriceIds,
  before: Cover | null,
): Cover {
  const [first] = subscription.items.data;
  if (!first) throw new Error(`Stripe gave subscription ${subscription.id} without items.`);
  const { current_period_start: periodStart, current_period_end: periodEnd } = first;
  const cover: Cover = {
    id: subscription.id,
    status: coverStatus(subscription),
    quantities: { ...NO_RELAYS },
    items: {},
    periodStart,
    periodEnd,
    monthSeconds: before?.periodEnd === periodEnd ? before.monthSeconds : periodEnd - periodStart,
  };
  for (const item of subscription.items.data) {
    const plan =
      PAID_PLANS.find((id) => prices[id] === item.price.id) ??
      PAID_PLANS.find((id) => before?.items[id] === item.id);
    if (!plan) continue;
    cover.items[plan] = item.id;
    cover.quantities[plan] = item.quantity ?? 1;
  }
  return cover;
}
