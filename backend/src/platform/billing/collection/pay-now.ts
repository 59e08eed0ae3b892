import { setTimeout as sleep } from "node:timers/promises";
import { ApiError } from "../../api/api-error.ts";
import { findTenant } from "../../tenants/find-tenant.ts";
import { BILL_TENANT, type Billing } from "../billing.ts";
import { isOwed, requireInvoice } from "../invoices/invoice-records.ts";
import { openAccount } from "../ledger/accounts.ts";
import { reconcile } from "../ledger/reconcile.ts";
import { stripeIsDown } from "../stripe/stripe-is-down.ts";
import type { InvoiceRow } from "../tables.ts";
import { findAttempt } from "./attempts.ts";
import { askWallet, beginAutoPay, tenantWallet } from "./auto-pay.ts";
import { chargeCard } from "./charge-card.ts";
import { paymentInProgress, requireLightning, requireOwed } from "./invoice-bolt11.ts";

/** How long a request waits for the tenant's wallet. The attempt itself goes on. */
const WALLET_WAIT_MS = 25_000;

/** Tries one way to pay now, because the tenant asks. Throws an `ApiError` unless it is paid. */
export async function payNow(billing: Billing, invoice: InvoiceRow, method: "nwc" | "card") {
  const { db, clock, queue } = billing;
  requireOwed(billing, invoice.id);
  // Should this request die halfway, the job finishes what it began.
  queue.enqueue(BILL_TENANT, invoice.tenant, clock.seconds() + 60);
  try {
    await (method === "card" ? payByCard(billing, invoice) : payByWallet(billing, invoice));
  } catch (error) {
    if (error instanceof ApiError) throw error;
    if (!isOwed(requireInvoice(db, invoice.id))) return;
    if (findAttempt(db, invoice.id)) throw paymentInProgress();
    throw stripeIsDown(billing, error);
  } finally {
    queue.enqueue(BILL_TENANT, invoice.tenant);
  }
}

function whenFree<Result>(billing: Billing, invoice: InvoiceRow, begin: () => Promise<Result>) {
  return billing.turns.take(invoice.tenant, async () => {
    await reconcile(billing, invoice.tenant);
    requireOwed(billing, invoice.id);
    if (findAttempt(billing.db, invoice.id)) throw paymentInProgress();
    return begin();
  });
}

async function payByCard(billing: Billing, invoice: InvoiceRow): Promise<void> {
  const failure = await whenFree(billing, invoice, async () => {
    const { card } = openAccount(billing, invoice.tenant);
    return card ? chargeCard(billing, invoice.id, card) : "There is no saved card. Add one first.";
  });
  if (failure) throw new ApiError("payment-failed", failure);
}

async function payByWallet(billing: Billing, invoice: InvoiceRow): Promise<void> {
  const { db, turns } = billing;
  const { id, tenant } = invoice;
  requireLightning(billing);
  if (!tenantWallet(billing, tenant)) {
    throw new ApiError("payment-failed", "No wallet is connected. Connect one first.");
  }
  await whenFree(billing, invoice, () => beginAutoPay(billing, id, { needs_card_action: false }));
  await Promise.race([askWallet(billing, id), sleep(WALLET_WAIT_MS, undefined, { ref: false })]);

  if (!isOwed(requireInvoice(db, id))) {
    await turns.take(tenant, () => reconcile(billing, tenant));
    return;
  }
  if (findAttempt(db, id)) throw paymentInProgress();
  const reason = findTenant(db, tenant)?.nwc_error ?? "The wallet did not pay.";
  throw new ApiError("payment-failed", reason);
}
