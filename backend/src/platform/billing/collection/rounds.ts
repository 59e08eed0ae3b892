import { findTenant } from "../../tenants/find-tenant.ts";
import { BILL_TENANT, type Billing, DAY, HOUR } from "../billing.ts";
import { owedInvoices, updateInvoice } from "../invoices/invoice-records.ts";
import { markPastDue } from "../standing/fall-behind.ts";
import { notifyUnpaid } from "../standing/notices.ts";
import type { InvoiceRow } from "../tables.ts";

// A round of collection tries the wallet, then the card, then tells the tenant.

export function isAtCardStep({ collect_step }: InvoiceRow): boolean {
  return collect_step === "card";
}

/** Starts a round now for each invoice that is owed, or hurries the one under way. */
export function collectSoon(billing: Billing, tenant: string, changes: Partial<InvoiceRow>): void {
  const { db, clock, queue } = billing;
  for (const { id, due_date } of owedInvoices(db, tenant)) {
    // Without a due date, it is one that Stripe collects itself.
    if (due_date === null) continue;
    updateInvoice(db, id, { ...changes, collect_at: clock.seconds() });
    queue.enqueue(BILL_TENANT, tenant);
  }
}

/** Warns the tenant, and plans tomorrow's round if there is a wallet or a card to try. */
export function endRound(billing: Billing, invoice: InvoiceRow, cardFailure?: string): void {
  const { db, clock, lightning } = billing;
  const tenant = findTenant(db, invoice.tenant);
  const hasWallet = Boolean(lightning && tenant?.sealed_nwc_url);
  const failures = [
    ...(hasWallet ? [tenant?.nwc_error ?? "We could not take a Lightning payment."] : []),
    ...(cardFailure ? [cardFailure] : []),
  ];
  const now = clock.seconds();
  const tomorrow = Math.max((invoice.collect_at ?? now) + DAY, now + HOUR);
  db.transaction(() => {
    updateInvoice(db, invoice.id, {
      collect_at: failures.length > 0 ? tomorrow : null,
      collect_step: "wallet",
      card_is_new: false,
    });
    markPastDue(billing, invoice.tenant);
    notifyUnpaid(billing, invoice, failures);
  });
}
