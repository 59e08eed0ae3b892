import type { Plan, PlanId } from "@moorage/spec/plan";
import { subdomainProblem } from "@moorage/spec/subdomain";
import { and, count, eq, ne } from "drizzle-orm";
import { ApiError } from "../api/api-error.ts";
import type { Database } from "../db/open-database.ts";
import { plans } from "../plans/plans.ts";
import type { BillingHooks } from "../tenants/billing-hooks.ts";
import { type RelayAddresses, relayHost } from "./relay-addresses.ts";
import { findBySubdomain } from "./relay-records.ts";
import { type RelayRow, relays } from "./tables.ts";

const PAID_RELAYS_BEFORE_FIRST_PAYMENT = 3;

export interface RelayRules {
  db: Database;
  addresses: RelayAddresses;
  offered: Plan[];
  freeRelaysPerTenant: number;
  billing: BillingHooks;
  sandbox?: boolean;
}

export function requireOfferedPlan({ offered }: RelayRules, id: string): PlanId {
  const plan = offered.find((candidate) => candidate.id === id);
  if (plan) return plan.id;
  const ids = offered.map((candidate) => candidate.id).join(", ");
  throw new ApiError("invalid-plan", `Choose one of these plans: ${ids}.`, "plan");
}

export function requireFreeSubdomain({ db, addresses }: RelayRules, subdomain: string): void {
  const isOurs = addresses.ownHosts.includes(relayHost(addresses, subdomain));
  const problem = isOurs
    ? "That subdomain is reserved. Choose another."
    : subdomainProblem(subdomain);
  if (problem) throw new ApiError("invalid-subdomain", problem, "subdomain");
  if (findBySubdomain(db, subdomain)) {
    throw new ApiError("subdomain-exists", "That subdomain is taken. Choose another.", "subdomain");
  }
}

export function requireFeaturesInPlan(relay: Partial<RelayRow> & { plan: PlanId }): void {
  const { blossom, livekit, amount } = plans[relay.plan];
  const features = [
    { field: "blossom_enabled", name: "File uploads", included: blossom },
    { field: "livekit_enabled", name: "Calls", included: livekit },
    { field: "custom_domain", name: "Custom domains", included: amount > 0 },
    { field: "member_price_sats", name: "Membership fees", included: amount > 0 },
  ] as const;
  const missing = features.find(({ field, included }) => relay[field] && !included);
  if (!missing) return;
  const message = `${missing.name} need a paid plan. Choose one, or go without them.`;
  throw new ApiError("premium-feature", message, missing.field);
}

export function requireWalletForPrice(relay: Partial<RelayRow>): void {
  if (!relay.member_price_sats || relay.sealed_member_wallet_url) return;
  const message = "A price needs a wallet to pay into. Connect one, or remove the price.";
  throw new ApiError("invalid-field", message, "member_wallet_url");
}

export function requireGoodStanding({ billing }: RelayRules, tenant: string): void {
  if (billing.isOverdue(tenant)) {
    throw new ApiError("payment-required", "An invoice is overdue. Pay it, then try again.");
  }
}

/** Whether a tenant may put a relay on a plan. `from` is its present plan, unless it is new. */
export function requireRoomOnPlan(
  rules: RelayRules,
  tenant: string,
  to: PlanId,
  from?: PlanId,
): void {
  const { db, freeRelaysPerTenant, billing } = rules;
  if (plans[to].amount > plans[from ?? "free"].amount) requireGoodStanding(rules, tenant);

  const alike = to === "free" ? eq(relays.plan, "free") : ne(relays.plan, "free");
  const held =
    db
      .select({ count: count() })
      .from(relays)
      .where(and(eq(relays.tenant, tenant), alike))
      .get()?.count ?? 0;
  if (to === "free" && held >= freeRelaysPerTenant) {
    const message = `The limit of free relays is ${freeRelaysPerTenant}. Delete one, or choose a paid plan.`;
    throw new ApiError("relay-limit-exceeded", message, "plan");
  }
  const addsPaidRelay = to !== "free" && (from ?? "free") === "free";
  if (addsPaidRelay && held >= PAID_RELAYS_BEFORE_FIRST_PAYMENT && !billing.hasEverPaid(tenant)) {
    const message = `You can have ${PAID_RELAYS_BEFORE_FIRST_PAYMENT} paid relays until your first invoice is paid.`;
    throw new ApiError("relay-limit-exceeded", message, "plan");
  }
}
