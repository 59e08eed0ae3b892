import { randomUUID } from "node:crypto";
import Stripe from "stripe";
import { BILL_TENANT, type Billing, SMALLEST_CHARGE } from "../billing.ts";
import { isOwed, requireInvoice, updateInvoice } from "../invoices/invoice-records.ts";
import { EXPANDED, fetchInvoice, mirrorInvoice } from "../invoices/mirror.ts";
import { creditableAmount } from "../ledger/credit.ts";
import { carryOut } from "../stripe/carry-out.ts";
import { type Operation, perform } from "../stripe/operation.ts";
import type { Attempt, InvoiceRow } from "../tables.ts";
import { beginAttempt, endAttempt } from "./attempts.ts";
import { countCollection } from "./collection-counts.ts";
import { requireLastLook } from "./invoice-bolt11.ts";
import { endRound, isAtCardStep } from "./rounds.ts";

const NEEDS_ACTION = ["invoice_payment_intent_requires_action", "authentication_required"];

/**
 * Charges the card, after a last look at the invoice's BOLT11s. Gives the reason if that fails,
 * and throws while the outcome is unknown. The caller holds the turn and has just read Stripe.
 */
export async function chargeCard(billing: Billing, id: string, card: string) {
  const { db } = billing;
  await requireLastLook(billing, requireInvoice(db, id));
  const invoice = requireInvoice(db, id);
  if (!isOwed(invoice)) return undefined;
  if (invoice.amount_remaining < SMALLEST_CHARGE) return carryOver(billing, invoice);
  const attempt = beginAttempt(db, { invoice: id, method: "card", key: randomUUID(), card });
  return finishCharge(billing, attempt, false);
}

export async function finishCharge(
  billing: Billing,
  attempt: Attempt,
  resumed: boolean,
): Promise<string | undefined> {
  const { db } = billing;
  const id = attempt.invoice;
  const performed = await perform(cardPayment(billing, attempt), attempt.key, resumed);
  // A refusal may only mean that it was paid some other way a moment ago.
  const current = "refusal" in performed ? await fetchInvoice(billing, id) : undefined;
  return db.transaction(() => {
    endAttempt(db, id);
    if ("record" in performed) performed.record();
    if (current) mirrorInvoice(billing, requireInvoice(db, id).tenant, current);
    const invoice = requireInvoice(db, id);
    if ("record" in performed || !isOwed(invoice)) return undefined;
    return recordFailure(billing, invoice, performed.refusal);
  });
}

function cardPayment(billing: Billing, { invoice: id, card }: Attempt): Operation {
  const { db, stripe } = billing;
  const recording = (invoice: Stripe.Invoice) => () =>
    mirrorInvoice(billing, requireInvoice(db, id).tenant, invoice);
  return {
    async send(options) {
      const params = { payment_method: card ?? undefined, expand: EXPANDED };
      const invoice = await stripe.invoices.pay(id, params, options);
      if (invoice.status !== "paid") throw new Error("The card payment is still being processed.");
      return recording(invoice);
    },
    async find() {
      const invoice = await fetchInvoice(billing, id);
      return invoice.status === "paid" ? recording(invoice) : undefined;
    },
    async isObsolete() {
      await requireLastLook(billing, requireInvoice(db, id));
      return !isOwed(requireInvoice(db, id));
    },
  };
}

function recordFailure(billing: Billing, invoice: InvoiceRow, refusal: Error): string {
  const { db, log } = billing;
  // Only a card error's message is written for the customer to read.
  const isCardError = refusal instanceof Stripe.errors.StripeCardError;
  const code = refusal instanceof Stripe.errors.StripeError ? refusal.code : undefined;
  const needs_card_action = NEEDS_ACTION.includes(code ?? "");
  const declined = isCardError ? refusal.message : "Your card could not be charged.";
  const reason = needs_card_action ? "Your bank wants you to confirm the card payment." : declined;
  if (!isCardError) log.warn({ invoice: invoice.id, err: refusal }, "Stripe refused a charge");
  updateInvoice(db, invoice.id, { needs_card_action });
  countCollection(db, "card", "failed");
  if (isAtCardStep(invoice)) endRound(billing, invoice, reason);
  return reason;
}

/** A credit note can leave less than a card may be charged. It moves to the next invoice. */
async function carryOver(billing: Billing, invoice: InvoiceRow): Promise<undefined> {
  const { id, tenant, status, amount_remaining: amount } = invoice;
  const takesNote = status === "open" && amount <= creditableAmount(invoice);
  const refusal = await carryOut(
    billing,
    tenant,
    takesNote
      ? { kind: "credit-note", invoice: id, amount, carried: true }
      : { kind: "mark-paid", invoice: id },
  );
  billing.queue.enqueue(BILL_TENANT, tenant);
  if (refusal) throw refusal;
}
