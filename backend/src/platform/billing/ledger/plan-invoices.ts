import { and, eq } from "drizzle-orm";
import { type Billing, DAY, HOUR } from "../billing.ts";
import { bolt11sOf, findAttempt } from "../collection/attempts.ts";
import { invoicesIn, isUnpaid, requireInvoice } from "../invoices/invoice-records.ts";
import { type InvoiceRow, type Payment, payments } from "../tables.ts";
import { openAccount } from "./accounts.ts";
import { creditableAmount } from "./credit.ts";
import type { Intent } from "./intent.ts";

function paymentsIn({ db }: Billing, tenant: string, state: Payment["state"]): Payment[] {
  return db
    .select()
    .from(payments)
    .where(and(eq(payments.tenant, tenant), eq(payments.state, state)))
    .orderBy(payments.seq)
    .all();
}

/** Until when somebody may pay a BOLT11 for more than the invoice would be after its credit. */
export function creditHeldUntil({ db }: Billing, invoice: InvoiceRow): number {
  const lowered = invoice.amount_remaining - invoice.credit_due;
  const inHand = bolt11sOf(db, invoice).filter(
    ({ shown, amount_cents }) => shown && (amount_cents ?? 0) > lowered,
  );
  return Math.max(0, ...inHand.map(({ expires_at }) => expires_at));
}

export function planCreditNote(billing: Billing, tenant: string): Intent | undefined {
  const { db, clock } = billing;
  for (const invoice of invoicesIn(db, tenant, ["open"])) {
    if (invoice.credit_due <= 0 || findAttempt(db, invoice.id)) continue;
    if (creditHeldUntil(billing, invoice) > clock.seconds()) continue;
    const received = paymentsIn(billing, tenant, "received").find(
      (payment) => payment.invoice === invoice.id,
    );
    const unpaid = invoice.amount_remaining - (received?.amount ?? 0);
    const amount = Math.min(invoice.credit_due, unpaid, creditableAmount(invoice));
    if (amount > 0) return { kind: "credit-note", invoice: invoice.id, amount, carried: false };
  }
  return undefined;
}

/** A payment for an invoice that no longer needs one is all surplus. */
export function findSurplus(billing: Billing, tenant: string): void {
  const { db } = billing;
  for (const { seq, invoice, amount } of paymentsIn(billing, tenant, "received")) {
    if (isUnpaid(requireInvoice(db, invoice))) continue;
    db.update(payments)
      .set({ state: "surplus", surplus: amount })
      .where(eq(payments.seq, seq))
      .run();
  }
}

export function planMarkPaid(billing: Billing, tenant: string): Intent | undefined {
  const [payment] = paymentsIn(billing, tenant, "received");
  return payment && { kind: "mark-paid", invoice: payment.invoice, payment: payment.payment_hash };
}

export function planBalance(billing: Billing, tenant: string): Intent | undefined {
  const [payment] = paymentsIn(billing, tenant, "surplus");
  if (payment) {
    return { kind: "adjust-balance", amount: -payment.surplus, payment: payment.payment_hash };
  }
  const { customer, balance_due } = openAccount(billing, tenant);
  if (balance_due === 0) return undefined;
  return customer ? { kind: "adjust-balance", amount: balance_due } : { kind: "create-customer" };
}

/** A draft outside a subscription is the operator's own, and may be half written. */
export function planFinalise(billing: Billing, tenant: string): Intent | undefined {
  const { db, clock, graceDays } = billing;
  const draft = invoicesIn(db, tenant, ["draft"]).find(({ subscription }) => subscription !== null);
  if (!draft) return undefined;
  // The days of grace run from the draft's creation, and our delay must not use them up.
  const isLate = draft.due_date !== null && clock.seconds() > draft.created_at + HOUR;
  const dueDate = isLate ? clock.seconds() + graceDays * DAY : undefined;
  return { kind: "finalise-invoice", invoice: draft.id, dueDate };
}
