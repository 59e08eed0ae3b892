import { eq } from "drizzle-orm";
import type Stripe from "stripe";
import type { Billing } from "../billing.ts";
import { requireInvoice, updateInvoice } from "../invoices/invoice-records.ts";
import { EXPANDED, fetchInvoice, mirrorInvoice } from "../invoices/mirror.ts";
import { addToBalance } from "../ledger/accounts.ts";
import type { FinaliseInvoice, IssueCreditNote, MarkPaid } from "../ledger/intent.ts";
import { payments } from "../tables.ts";
import { isMissing, type Operation } from "./operation.ts";

export function finaliseInvoice(
  billing: Billing,
  tenant: string,
  { invoice: id, dueDate }: FinaliseInvoice,
): Operation {
  const { invoices } = billing.stripe;
  const recording = (invoice: Stripe.Invoice) => () => mirrorInvoice(billing, tenant, invoice);
  return {
    async send(options) {
      if (dueDate) await invoices.update(id, { due_date: dueDate });
      const params = { auto_advance: false, expand: EXPANDED };
      return recording(await invoices.finalizeInvoice(id, params, options));
    },
    async find() {
      try {
        const invoice = await fetchInvoice(billing, id);
        return invoice.status === "draft" ? undefined : recording(invoice);
      } catch (error) {
        if (isMissing(error)) return undefined;
        throw error;
      }
    },
  };
}

export function issueCreditNote(
  billing: Billing,
  tenant: string,
  key: string,
  { invoice: id, amount, carried }: IssueCreditNote,
): Operation {
  const { db, stripe } = billing;
  const params: Stripe.CreditNoteCreateParams = {
    invoice: id,
    amount,
    memo: carried ? "Too small for a card: moved to the next invoice" : "Unused time",
    reason: "order_change",
    email_type: "none",
    metadata: { intent: key },
  };
  async function recording() {
    const invoice = await fetchInvoice(billing, id);
    return () => {
      if (carried) addToBalance(billing, tenant, amount);
      else updateInvoice(db, id, { credit_due: requireInvoice(db, id).credit_due - amount });
      mirrorInvoice(billing, tenant, invoice);
    };
  }
  return {
    async send(options) {
      await stripe.creditNotes.create(params, options);
      return recording();
    },
    async find() {
      const { data } = await stripe.creditNotes.list({ invoice: id, limit: 100 });
      return data.some(({ metadata }) => metadata?.intent === key) ? recording() : undefined;
    },
  };
}

export function markPaid(billing: Billing, tenant: string, intent: MarkPaid): Operation {
  const recording = (invoice: Stripe.Invoice) => () => {
    mirrorInvoice(billing, tenant, invoice);
    const covered = invoice.amount_paid_off_stripe ?? invoice.amount_paid;
    if (intent.payment) bookPayment(billing, intent.payment, covered);
    else addToBalance(billing, tenant, covered);
  };
  return {
    async send(options) {
      const params = { paid_out_of_band: true, expand: EXPANDED };
      return recording(await billing.stripe.invoices.pay(intent.invoice, params, options));
    },
    async find() {
      const invoice = await fetchInvoice(billing, intent.invoice);
      return invoice.amount_paid_off_stripe ? recording(invoice) : undefined;
    },
  };
}

/** Out of band cannot be partial, so Stripe may count more or less as paid than really arrived. */
function bookPayment({ db }: Billing, paymentHash: string, covered: number): void {
  const byHash = eq(payments.payment_hash, paymentHash);
  const payment = db.select().from(payments).where(byHash).get();
  if (!payment) throw new Error(`There is no payment ${paymentHash}.`);
  const surplus = Math.max(0, payment.amount - covered);
  db.update(payments)
    .set({ surplus, state: surplus > 0 ? "surplus" : "booked" })
    .where(byHash)
    .run();
  // A BOLT11 for less had the credit taken off already.
  const shortfall = Math.max(0, covered - payment.amount);
  const { credit_due } = requireInvoice(db, payment.invoice);
  updateInvoice(db, payment.invoice, { credit_due: credit_due - shortfall });
}
