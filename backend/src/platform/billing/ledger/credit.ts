import { type Billing, DAY } from "../billing.ts";
import { invoicesIn, updateInvoice } from "../invoices/invoice-records.ts";
import type { InvoiceRow } from "../tables.ts";
import { addToBalance, openAccount, updateAccount } from "./accounts.ts";
import { type Cover, monthlyPrice, type Quantities, sameQuantities } from "./cover.ts";

/** Stripe takes no credit notes beyond an invoice's total. */
export function creditableAmount(invoice: InvoiceRow): number {
  return Math.max(0, invoice.total - invoice.credited);
}

/** Invoices that were never paid, the latest first. A void one swallows its credit. */
function neverPaid({ db }: Billing, tenant: string, at: number): InvoiceRow[] {
  return invoicesIn(db, tenant, ["draft", "open", "uncollectible", "void"])
    .filter(({ subscription, total }) => subscription !== null && total > 0)
    .filter(({ status, period_end }) => status !== "void" || period_end > at)
    .reverse();
}

/** Whether all the time after `at` that was billed has been paid for. */
export function isPaidUp(billing: Billing, tenant: string, at: number): boolean {
  return neverPaid(billing, tenant, at).every(({ period_end }) => period_end <= at);
}

/** Rounds a credit, and keeps the fraction in the drift, so that many short runs still add up. */
function wholeCents(
  billing: Billing,
  tenant: string,
  credit: number,
  monthSeconds: number,
): number {
  const cents = Math.round(credit / monthSeconds);
  const { drift, drift_at } = openAccount(billing, tenant);
  updateAccount(billing, tenant, { drift: drift + cents * monthSeconds - credit, drift_at });
  return cents;
}

/**
 * Gives back the rest of the period for relays that stopped at `at`. An unpaid invoice is lowered
 * by its own unused part and no more, so that time already served stays owed. Only what is left,
 * which is time that was paid for, goes to the balance.
 */
export function creditUnusedTime(
  billing: Billing,
  tenant: string,
  change: { from: Cover; quantities: Quantities; at: number },
): void {
  const { from, quantities, at } = change;
  const fall = monthlyPrice(from.quantities) - monthlyPrice(quantities);
  let left = wholeCents(billing, tenant, fall * (from.periodEnd - at), from.monthSeconds);
  const current = neverPaid(billing, tenant, at).filter(({ period_end }) => period_end > at);
  for (const invoice of current) {
    const { period_start, period_end, total, stopped, credit_due } = invoice;
    const unused = Math.min(1, (period_end - at) / (period_end - period_start));
    const room = creditableAmount(invoice) - credit_due;
    const share = Math.min(left, room, Math.round((total - stopped) * unused));
    if (share <= 0) continue;
    left -= share;
    updateInvoice(billing.db, invoice.id, {
      credit_due: credit_due + share,
      stopped: stopped + Math.round(share / unused),
    });
  }
  // Each invoice's two lines were rounded down, and its share is rounded again.
  const isRounding = left <= 3 * current.length;
  if (isRounding) creditUnpaidFirst(billing, tenant, left);
  else addToBalance(billing, tenant, -left);
}

function creditUnpaidFirst(billing: Billing, tenant: string, amount: number): void {
  let left = amount;
  for (const invoice of neverPaid(billing, tenant, billing.clock.seconds())) {
    const share = Math.min(left, creditableAmount(invoice) - invoice.credit_due);
    if (share <= 0) continue;
    left -= share;
    updateInvoice(billing.db, invoice.id, { credit_due: invoice.credit_due + share });
  }
  addToBalance(billing, tenant, -left);
}

/** Charges or credits the whole cents of drift that no proration took up, as after an outage. */
export function settleDrift(billing: Billing, tenant: string): void {
  const { wanted, cover, drift, drift_at } = openAccount(billing, tenant);
  if (!sameQuantities(wanted, cover?.quantities)) return;
  const monthSeconds = cover?.monthSeconds ?? 30 * DAY;
  const amount = Math.trunc(drift / monthSeconds);
  if (amount === 0) return;
  updateAccount(billing, tenant, { drift: drift - amount * monthSeconds, drift_at });
  if (amount > 0) addToBalance(billing, tenant, amount);
  else creditUnpaidFirst(billing, tenant, -amount);
}

/** An invoice that was paid before its credit note could be issued leaves that as balance. */
export function releaseCredit(billing: Billing, tenant: string): void {
  for (const { id, credit_due } of invoicesIn(billing.db, tenant, ["paid"])) {
    if (credit_due === 0) continue;
    updateInvoice(billing.db, id, { credit_due: 0 });
    addToBalance(billing, tenant, -credit_due);
  }
}
