import type { Billing } from "./billing.ts";
import { attemptedInvoices } from "./collection/attempts.ts";
import { collectInvoice } from "./collection/collect-invoice.ts";
import { owedInvoices } from "./invoices/invoice-records.ts";
import { openAccount } from "./ledger/accounts.ts";
import { sameQuantities } from "./ledger/cover.ts";
import { creditHeldUntil } from "./ledger/plan-invoices.ts";
import { nextInvoiceAt } from "./ledger/plan-subscription.ts";
import { reconcile } from "./ledger/reconcile.ts";
import { remind, reminderTime, suspendIfOverdue } from "./standing/fall-behind.ts";

/** Stripe renews some time after the period's end, and its webhook may not reach us. */
const RENEWAL_POLL_SECONDS = 15 * 60;

/** Reconciles, collects, reminds and suspends, and gives the time when there is more to do. */
export function billTenant(billing: Billing, tenant: string): Promise<number | undefined> {
  const { db, clock, turns } = billing;
  return turns.take(tenant, async () => {
    const readAt = clock.seconds();
    const refusal = await reconcile(billing, tenant);
    const owed = owedInvoices(db, tenant).map(({ id }) => id);
    const retries = [];
    try {
      for (const id of new Set([...attemptedInvoices(db, tenant), ...owed])) {
        retries.push(await collectInvoice(billing, id));
      }
    } finally {
      remind(billing, tenant, readAt);
    }
    await suspendIfOverdue(billing, tenant, readAt);
    if (refusal) throw refusal;

    const later = [...retries, ...plannedTimes(billing, tenant, readAt)].flatMap((at) =>
      at && at > readAt ? at : [],
    );
    return later.length > 0 ? Math.min(...later) : undefined;
  });
}

function plannedTimes(billing: Billing, tenant: string, readAt: number) {
  const { batch_until, wanted, cover } = openAccount(billing, tenant);
  const ofInvoices = owedInvoices(billing.db, tenant).flatMap((invoice) => [
    invoice.collect_at,
    reminderTime(invoice),
    invoice.due_date,
    invoice.credit_due > 0 ? creditHeldUntil(billing, invoice) : undefined,
  ]);
  if (!cover) return [...ofInvoices, batch_until];
  const renewal = cover.periodEnd > readAt ? cover.periodEnd : readAt + RENEWAL_POLL_SECONDS;
  const isBehind = !sameQuantities(wanted, cover.quantities);
  const invoiceLimit = isBehind ? nextInvoiceAt(billing, tenant, cover) : undefined;
  return [...ofInvoices, batch_until, renewal, invoiceLimit];
}
