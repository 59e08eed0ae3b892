import type { Plan, PlanId } from "@moorage/spec/plan";

const MB = 1024 ** 2;
const GB = 1024 ** 3;

export type PlanTerms = Omit<Plan, "stripe_price_id">;
export type PaidPlanId = Exclude<PlanId, "free">;
export type PriceIds = Record<PaidPlanId, string>;

export const plans: Record<PlanId, PlanTerms> = {
  free: {
    id: "free",
    name: "Free",
    amount: 0,
    members: 10,
    storage_bytes: 100 * MB,
    blossom: false,
    livekit: false,
  },
  basic: {
    id: "basic",
    name: "Basic",
    amount: 500,
    members: 100,
    storage_bytes: GB,
    blossom: true,
    livekit: true,
  },
  growth: {
    id: "growth",
    name: "Growth",
    amount: 2500,
    members: null,
    storage_bytes: 10 * GB,
    blossom: true,
    livekit: true,
  },
};

/** What a deployment sells: without Stripe's prices, the free plan alone. */
export function offeredPlans(prices: PriceIds | undefined): Plan[] {
  const free = { ...plans.free, stripe_price_id: null };
  if (!prices) return [free];
  return [
    free,
    { ...plans.basic, stripe_price_id: prices.basic },
    { ...plans.growth, stripe_price_id: prices.growth },
  ];
}
