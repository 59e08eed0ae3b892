import type Stripe from "stripe";
import type { Account } from "../account.ts";
import { moveBalance } from "../customers/customer.ts";
import { invalid } from "../errors.ts";
import { emit } from "../events/emit.ts";
import { newId } from "../ids.ts";
import { markPaid } from "./close.ts";
import { closeDefaultPayment, type Invoice, requireStatus } from "./invoice.ts";

export interface CreditNote
  extends Pick<
    Stripe.CreditNote,
    | "id"
    | "object"
    | "amount"
    | "created"
    | "currency"
    | "customer"
    | "customer_balance_transaction"
    | "invoice"
    | "livemode"
    | "memo"
    | "metadata"
    | "number"
    | "out_of_band_amount"
    | "post_payment_amount"
    | "pre_payment_amount"
    | "reason"
    | "status"
    | "total"
    | "type"
    | "voided_at"
  > {
  customer: string;
  invoice: string;
}

interface Credit
  extends Pick<CreditNote, "amount" | "memo" | "metadata" | "out_of_band_amount" | "reason"> {
  /** The part that goes to the customer's balance. */
  toBalance: number;
}

/** A note first lowers what remains to be paid. The caller must say where any excess goes. */
export function issueCreditNote(account: Account, invoice: Invoice, credit: Credit): CreditNote {
  requireStatus(invoice, ["open", "paid"], "credited");
  const note = newCreditNote(account, invoice, credit);
  checkAmounts(invoice, note, credit.toBalance);
  if (credit.toBalance > 0) {
    note.customer_balance_transaction = moveBalance(account, invoice.customer, {
      type: "credit_note",
      amount: -credit.toBalance,
      credit_note: note.id,
    }).id;
  }
  emit(account, "credit_note.created", account.creditNotes.save(note));
  invoice.post_payment_credit_notes_amount += note.post_payment_amount;
  lowerAmountDue(account, invoice, note.pre_payment_amount);
  if (invoice.status === "open" && invoice.amount_remaining === 0) {
    closeDefaultPayment(invoice, "canceled", note.created);
    markPaid(account, invoice);
  }
  return note;
}

export function voidCreditNote(account: Account, note: CreditNote): CreditNote {
  if (note.status === "void") throw invalid("This credit note is already void.");
  const invoice = account.invoices.require(note.invoice);
  requireStatus(invoice, ["open"], "rid of a credit note");
  lowerAmountDue(account, invoice, -note.pre_payment_amount);
  note.status = "void";
  note.voided_at = account.now(invoice.test_clock);
  emit(account, "credit_note.voided", account.creditNotes.save(note));
  return note;
}

function checkAmounts(invoice: Invoice, note: CreditNote, toBalance: number): void {
  const credited =
    invoice.pre_payment_credit_notes_amount + invoice.post_payment_credit_notes_amount;
  const creditable = invoice.total - credited;
  if (note.amount > creditable) {
    throw invalid(`Only ${Math.max(0, creditable)} of this invoice's total is left to credit.`, {
      param: "amount",
    });
  }
  if (toBalance + (note.out_of_band_amount ?? 0) !== note.post_payment_amount) {
    const excess = note.post_payment_amount;
    throw invalid(`credit_amount and out_of_band_amount must add up to the ${excess} not due.`);
  }
}

function lowerAmountDue(account: Account, invoice: Invoice, amount: number): void {
  invoice.pre_payment_credit_notes_amount += amount;
  invoice.amount_due -= amount;
  invoice.amount_remaining -= amount;
  const waiting = invoice.payments.data.find((payment) => payment.status === "open");
  if (waiting) waiting.amount_requested = invoice.amount_remaining;
  emit(account, "invoice.updated", account.invoices.save(invoice));
}

function newCreditNote(account: Account, invoice: Invoice, credit: Credit): CreditNote {
  const { toBalance, ...fields } = credit;
  const before = Math.min(credit.amount, invoice.amount_remaining);
  const after = credit.amount - before;
  const sequence = [...account.creditNotes.find({ lookup: invoice.id })].length + 1;
  const wholeType = before > 0 ? "pre_payment" : "post_payment";
  return {
    id: newId("cn"),
    object: "credit_note",
    ...fields,
    created: account.now(invoice.test_clock),
    currency: invoice.currency,
    customer: invoice.customer,
    customer_balance_transaction: null,
    invoice: invoice.id,
    livemode: false,
    number: `${invoice.number}-CN-${String(sequence).padStart(2, "0")}`,
    post_payment_amount: after,
    pre_payment_amount: before,
    status: "issued",
    total: credit.amount,
    type: before > 0 && after > 0 ? "mixed" : wholeType,
    voided_at: null,
  };
}
