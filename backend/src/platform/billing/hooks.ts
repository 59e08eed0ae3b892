import { ApiError } from "../api/api-error.ts";
import type { BillingHooks } from "../tenants/billing-hooks.ts";
import type { Billing } from "./billing.ts";
import { tryNewWallet } from "./collection/auto-pay.ts";
import { hasOverdueInvoice, hasPaidInvoice } from "./invoices/invoice-records.ts";
import { countRelays, openAccount, requireCustomer } from "./ledger/accounts.ts";
import { carryOut, resumeIntent } from "./stripe/carry-out.ts";

/** Changes made this close together share an invoice. */
const BATCH_SECONDS = 3;

export async function ensureCustomer(billing: Billing, tenant: string): Promise<string> {
  const known = () => openAccount(billing, tenant).customer;
  async function create(): Promise<string> {
    if (!known()) await resumeIntent(billing, tenant);
    const refusal = known() ? null : await carryOut(billing, tenant, { kind: "create-customer" });
    if (refusal) throw refusal;
    return requireCustomer(billing, tenant);
  }
  try {
    return known() ?? (await billing.turns.take(tenant, create));
  } catch (error) {
    billing.log.error({ err: error, tenant }, "could not create a Stripe customer");
    const message = "We could not open your billing account. Try again shortly.";
    throw new ApiError("stripe-customer-create-failed", message);
  }
}

export function billingHooks(billing: Billing): BillingHooks {
  const { db, clock } = billing;
  return {
    ensureCustomer: (tenant) => ensureCustomer(billing, tenant),
    isOverdue: (tenant) => hasOverdueInvoice(db, tenant, clock.seconds()),
    hasEverPaid: (tenant) => hasPaidInvoice(db, tenant),
    paidRelaysChanged: (tenant) => countRelays(billing, tenant, BATCH_SECONDS),
    walletAdded: (tenant) => tryNewWallet(billing, tenant),
  };
}
