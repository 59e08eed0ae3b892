import type Stripe from "stripe";
import type { Account } from "../account.ts";
import { moveBalance } from "../customers/customer.ts";
import { invalid } from "../errors.ts";
import { emit } from "../events/emit.ts";
import { reviewSubscription } from "../subscriptions/status.ts";
import { closeDefaultPayment, type Invoice, requireStatus } from "./invoice.ts";

export function markPaid(account: Account, invoice: Invoice): Invoice {
  invoice.amount_paid = invoice.amount_remaining;
  invoice.amount_remaining = 0;
  invoice.status = "paid";
  invoice.status_transitions.paid_at = account.now(invoice.test_clock);
  return close(account, invoice, "invoice.paid");
}

/** As at Stripe, `amount_remaining` keeps its value, though nothing is owed any more. */
export function voidInvoice(account: Account, invoice: Invoice): Invoice {
  requireStatus(invoice, ["open", "uncollectible"], "voided");
  if (invoice.pre_payment_credit_notes_amount > 0) {
    throw invalid("Void this invoice's credit notes before voiding it.");
  }
  const now = account.now(invoice.test_clock);
  invoice.status = "void";
  invoice.status_transitions.voided_at = now;
  closeDefaultPayment(invoice, "canceled", now);
  const amount = invoice.starting_balance - (invoice.ending_balance ?? 0);
  if (amount !== 0) {
    const move = { type: "unapplied_from_invoice", amount, invoice: invoice.id };
    moveBalance(account, invoice.customer, move);
  }
  return close(account, invoice, "invoice.voided");
}

export function markUncollectible(account: Account, invoice: Invoice): Invoice {
  requireStatus(invoice, ["open"], "marked uncollectible");
  invoice.status = "uncollectible";
  invoice.status_transitions.marked_uncollectible_at = account.now(invoice.test_clock);
  return close(account, invoice, "invoice.marked_uncollectible");
}

function close(account: Account, invoice: Invoice, event: Stripe.Event["type"]): Invoice {
  invoice.auto_advance = false;
  emit(account, event, account.invoices.save(invoice));
  reviewSubscription(account, invoice);
  return invoice;
}
