import type { Relay } from "@moorage/spec/relay";
import type { Tenant } from "@moorage/spec/tenant";
import type { Debt } from "../billing/invoice-facts.ts";

/** What to try next, so that a newcomer is led through the whole billing cycle. */
export function nextStep(tenant: Tenant, relays: readonly Relay[], debt: Debt | undefined): string {
  if (debt?.first.overdue) {
    return "The invoice is overdue. Read the robot’s DMs, then pay it and watch the relay come back.";
  }
  if (debt) {
    return "An invoice is open. Pay it, make a wallet that does, or jump a week ahead to see what happens if nobody pays.";
  }
  if (!relays.some((relay) => relay.plan !== "free" && relay.status === "active")) {
    return "Put a relay on a paid plan to get your first invoice.";
  }
  return tenant.nwc_is_set || tenant.card_is_set
    ? "Jump a month ahead, and the next invoice pays itself."
    : "All paid. Make a wallet, so that next month’s invoice pays itself.";
}
