import { and, eq, isNull } from "drizzle-orm";
import { changeRelay } from "../../relays/relay-records.ts";
import { tenants } from "../../tenants/tables.ts";
import { type Billing, DAY } from "../billing.ts";
import { findAttempt, lastLook } from "../collection/attempts.ts";
import { isOverdue, owedInvoices } from "../invoices/invoice-records.ts";
import { countRelays } from "../ledger/accounts.ts";
import type { InvoiceRow } from "../tables.ts";
import { notifyReminder, notifySuspended } from "./notices.ts";
import { paidRelays } from "./restore.ts";

const REMINDER_SECONDS = 2 * DAY;

export function markPastDue({ db, clock }: Billing, tenant: string): void {
  db.update(tenants)
    .set({ past_due_at: clock.seconds() })
    .where(and(eq(tenants.pubkey, tenant), isNull(tenants.past_due_at)))
    .run();
}

/** With two days of grace or fewer, the first warning is reminder enough. */
export function reminderTime({ due_date, created_at }: InvoiceRow): number | undefined {
  const at = (due_date ?? 0) - REMINDER_SECONDS;
  return at > created_at ? at : undefined;
}

export function remind(billing: Billing, tenant: string, now: number): void {
  for (const invoice of owedInvoices(billing.db, tenant)) {
    const isDue = now >= (reminderTime(invoice) ?? Infinity) && !isOverdue(invoice, now);
    if (isDue) notifyReminder(billing, invoice);
  }
}

/**
 * Suspends for invoices that were overdue at `readAt`, when Stripe was last read, and that our
 * wallet has not been paid for either. Without an answer from the wallet it does nothing.
 */
export async function suspendIfOverdue(billing: Billing, tenant: string, readAt: number) {
  const { db } = billing;
  const overdue = () =>
    owedInvoices(db, tenant)
      .filter((invoice) => isOverdue(invoice, readAt))
      .filter(({ id }) => findAttempt(db, id)?.answered !== false);
  if (paidRelays(db, tenant, "active").length === 0) return;
  for (const invoice of overdue()) {
    if (await lastLook(billing, invoice)) continue;
    throw new Error("Suspension waits until the wallet says whether it has been paid.");
  }

  db.transaction(() => {
    const [invoice] = overdue();
    const running = paidRelays(db, tenant, "active");
    if (!invoice || running.length === 0) return;
    const cause = { type: "mark_relay_delinquent", actor: null } as const;
    for (const relay of running) changeRelay(billing, relay, { status: "delinquent" }, cause);
    countRelays(billing, tenant);
    markPastDue(billing, tenant);
    notifySuspended(billing, invoice);
  });
}
