import type { Plan } from "@moorage/spec/plan";
import type { RelayUpdate } from "@moorage/spec/relay";

/**
 * What to send with a move to `plan`. Paid features are switched on when they are first paid for,
 * and off when they no longer are, because the API refuses a free relay that has any.
 */
export function planSettings(plan: Plan, wasPaid: boolean, hasCalls: boolean): RelayUpdate {
  if (plan.amount > 0 && wasPaid) return { plan: plan.id };
  return {
    plan: plan.id,
    blossom_enabled: plan.blossom,
    livekit_enabled: plan.livekit && hasCalls,
    ...(wasPaid && { custom_domain: "", member_price_sats: null }),
  };
}
