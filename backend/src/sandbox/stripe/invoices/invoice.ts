import type Stripe from "stripe";
import { invalid } from "../errors.ts";
import type { Line } from "./lines.ts";

export interface Invoice
  extends Pick<
    Stripe.Invoice,
    | "id"
    | "object"
    | "amount_due"
    | "amount_overpaid"
    | "amount_paid"
    | "amount_paid_off_stripe"
    | "amount_remaining"
    | "attempt_count"
    | "attempted"
    | "auto_advance"
    | "automatically_finalizes_at"
    | "billing_reason"
    | "collection_method"
    | "created"
    | "currency"
    | "customer"
    | "customer_email"
    | "description"
    | "due_date"
    | "ending_balance"
    | "livemode"
    | "metadata"
    | "number"
    | "parent"
    | "payments"
    | "period_end"
    | "period_start"
    | "post_payment_credit_notes_amount"
    | "pre_payment_credit_notes_amount"
    | "starting_balance"
    | "status"
    | "status_transitions"
    | "subtotal"
    | "test_clock"
    | "total"
  > {
  amount_paid_off_stripe: number;
  auto_advance: boolean;
  customer: string;
  lines: Stripe.ApiList<Line>;
  payments: Stripe.ApiList<Stripe.InvoicePayment>;
  status: InvoiceStatus;
  test_clock: string | null;
  internal: { dueDatePassed: boolean; paymentInFlight: boolean };
}

export const INVOICE_STATUSES = ["draft", "open", "paid", "uncollectible", "void"] as const;
type InvoiceStatus = (typeof INVOICE_STATUSES)[number];

export function subscriptionOf(invoice: Invoice): string | undefined {
  const subscription = invoice.parent?.subscription_details?.subscription;
  return typeof subscription === "string" ? subscription : subscription?.id;
}

export function invoiceDueAt(invoice: Invoice): number | null {
  const { status, due_date, internal, status_transitions } = invoice;
  if (status === "draft") return invoice.automatically_finalizes_at;
  if (status !== "open" || due_date === null || internal.dueDatePassed) return null;
  return Math.max(due_date, status_transitions.finalized_at ?? 0);
}

/** Like Stripe's, these refusals carry no code: the caller has to read the invoice again. */
export function requireStatus(invoice: Invoice, allowed: InvoiceStatus[], action: string): void {
  if (!allowed.includes(invoice.status)) {
    const needed = allowed.join(" or ");
    throw invalid(`Invoice is ${invoice.status}, and must be ${needed} to be ${action}.`);
  }
  if (invoice.internal.paymentInFlight) {
    throw invalid(`This invoice cannot be ${action} while a payment is being processed.`);
  }
}

/** Settles the payment that finalising opened. */
export function closeDefaultPayment(invoice: Invoice, status: "paid" | "canceled", now: number) {
  const payment = invoice.payments.data.find((each) => each.is_default);
  if (!payment) return;
  payment.status = status;
  payment.amount_paid = status === "paid" ? payment.amount_requested : null;
  payment.status_transitions[status === "paid" ? "paid_at" : "canceled_at"] = now;
}
