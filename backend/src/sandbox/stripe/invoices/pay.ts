import type Stripe from "stripe";
import type { Account } from "../account.ts";
import type { Card } from "../customers/cards.ts";
import { invalid, Refusal } from "../errors.ts";
import { emit } from "../events/emit.ts";
import { newId } from "../ids.ts";
import { MINIMUM_CHARGE } from "../prices.ts";
import { reviewSubscription } from "../subscriptions/status.ts";
import { markPaid } from "./close.ts";
import { closeDefaultPayment, type Invoice, requireStatus } from "./invoice.ts";

export function requirePayable(invoice: Invoice): void {
  requireStatus(invoice, ["open", "uncollectible"], "paid");
}

/** The payment intent is the invoice's default payment, and waits. A record is of money received. */
export function addPayment(invoice: Invoice, payment: Stripe.InvoicePayment.Payment, now: number) {
  const isRecord = payment.type === "payment_record";
  invoice.payments.data.unshift({
    id: newId("inpay"),
    object: "invoice_payment",
    amount_paid: isRecord ? invoice.amount_remaining : null,
    amount_requested: invoice.amount_remaining,
    created: now,
    currency: invoice.currency,
    invoice: invoice.id,
    is_default: !isRecord,
    livemode: false,
    payment,
    status: isRecord ? "paid" : "open",
    status_transitions: { canceled_at: null, paid_at: isRecord ? now : null },
  });
}

/** Always for the whole remaining amount, and without `invoice.payment_succeeded`. */
export function payOutOfBand(account: Account, invoice: Invoice): void {
  requirePayable(invoice);
  const now = account.now(invoice.test_clock);
  closeDefaultPayment(invoice, "canceled", now);
  addPayment(invoice, { type: "payment_record", payment_record: newId("pr") }, now);
  invoice.amount_paid_off_stripe = invoice.amount_remaining;
  markPaid(account, invoice);
}

/** Returns the card's refusal instead of throwing it, because the attempt stays on record. */
export function chargeCard(account: Account, invoice: Invoice, card: Card): Refusal | undefined {
  requireChargeable(invoice);
  const { outcome } = card.internal;
  if (outcome === "succeeds") {
    acceptCardPayment(account, invoice);
    return undefined;
  }
  recordFailedAttempt(account, invoice);
  if (outcome === "declines") {
    return new Refusal(402, "Your card was declined.", {
      type: "card_error",
      code: "card_declined",
      decline_code: "generic_decline",
    });
  }
  emit(account, "invoice.payment_action_required", invoice);
  return new Refusal(402, "This payment requires the customer to authenticate it.", {
    type: "card_error",
    code: "invoice_payment_intent_requires_action",
  });
}

/** The customer is present, so they pass 3-D Secure or type in a card that works. */
export function payOnHostedPage(account: Account, invoice: Invoice): void {
  requireChargeable(invoice);
  acceptCardPayment(account, invoice);
}

export function recordFailedAttempt(account: Account, invoice: Invoice): void {
  countAttempt(invoice);
  emit(account, "invoice.payment_failed", account.invoices.save(invoice));
  reviewSubscription(account, invoice);
}

function requireChargeable(invoice: Invoice): void {
  requirePayable(invoice);
  if (invoice.amount_remaining >= MINIMUM_CHARGE) return;
  throw invalid(`Amount must be at least ${MINIMUM_CHARGE} cents.`, { code: "amount_too_small" });
}

function acceptCardPayment(account: Account, invoice: Invoice): void {
  countAttempt(invoice);
  closeDefaultPayment(invoice, "paid", account.now(invoice.test_clock));
  markPaid(account, invoice);
  emit(account, "invoice.payment_succeeded", invoice);
}

/** After the first attempt, Stripe counts only its own automatic retries. */
function countAttempt(invoice: Invoice): void {
  invoice.attempted = true;
  invoice.attempt_count = 1;
}
