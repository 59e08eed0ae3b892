import type { Account } from "../account.ts";
import { moveBalance } from "../customers/customer.ts";
import { emit } from "../events/emit.ts";
import { newId } from "../ids.ts";
import { MINIMUM_CHARGE } from "../prices.ts";
import { markPaid } from "./close.ts";
import { requireDraft } from "./draft.ts";
import type { Invoice } from "./invoice.ts";
import { addPayment } from "./pay.ts";

/** Finalising charges nothing. An invoice with nothing left to pay is paid at once. */
export function finalizeInvoice(account: Account, invoice: Invoice): Invoice {
  requireDraft(invoice);
  const now = account.now(invoice.test_clock);
  invoice.number = takeInvoiceNumber(account, invoice.customer);
  invoice.status = "open";
  invoice.status_transitions.finalized_at = now;
  invoice.automatically_finalizes_at = null;
  applyBalance(account, invoice);
  if (invoice.amount_due > 0) {
    addPayment(invoice, { type: "payment_intent", payment_intent: newId("pi") }, now);
  }
  emit(account, "invoice.finalized", account.invoices.save(invoice));
  if (invoice.amount_due === 0) markPaid(account, invoice);
  return invoice;
}

function takeInvoiceNumber(account: Account, customerId: string): string {
  const customer = account.customers.require(customerId);
  const sequence = customer.next_invoice_sequence;
  account.customers.save({ ...customer, next_invoice_sequence: sequence + 1 });
  return `${customer.invoice_prefix}-${String(sequence).padStart(4, "0")}`;
}

/** Credit that is left over, and an amount too small to charge, go on to the next invoice. */
function applyBalance(account: Account, invoice: Invoice): void {
  const { balance } = account.customers.require(invoice.customer);
  const owed = invoice.total + balance;
  invoice.starting_balance = balance;
  invoice.amount_due = owed >= MINIMUM_CHARGE ? owed : 0;
  invoice.amount_remaining = invoice.amount_due;
  invoice.ending_balance = owed - invoice.amount_due;

  const carried = Math.max(0, invoice.ending_balance);
  const moves = [
    { type: "applied_to_invoice", amount: invoice.ending_balance - carried - balance },
    { type: "invoice_too_small", amount: carried },
  ];
  for (const move of moves.filter(({ amount }) => amount !== 0)) {
    moveBalance(account, invoice.customer, { ...move, invoice: invoice.id });
  }
}
