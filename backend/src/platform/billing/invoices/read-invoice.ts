import { type InvoiceLine, InvoiceStatus } from "@moorage/spec/invoice";
import type Stripe from "stripe";

export function idOf(object: string | { id: string } | null | undefined): string | null {
  return typeof object === "string" ? object : (object?.id ?? null);
}

/** Stripe embeds only the first ten lines. Ours have four at most; any others are summed up. */
function readLines({ lines, subtotal, created }: Stripe.Invoice): InvoiceLine[] {
  const read = lines.data.map(({ description, amount, quantity, period }) => ({
    description: description ?? "",
    amount,
    quantity,
    period_start: period.start,
    period_end: period.end,
  }));
  if (!lines.has_more) return read;
  const amount = read.reduce((left, line) => left - line.amount, subtotal);
  const period = { period_start: created, period_end: created };
  return [...read, { description: "Other items", amount, quantity: null, ...period }];
}

/** The columns of the mirror that are Stripe's. */
export function readInvoice(invoice: Stripe.Invoice) {
  // An invoice's own period is the one before. The time that it bills is on its lines.
  const periods = invoice.lines.data.map(({ period }) => period);
  if (periods.length === 0) periods.push({ start: invoice.created, end: invoice.created });
  return {
    id: invoice.id,
    customer: idOf(invoice.customer) ?? "",
    subscription: idOf(invoice.parent?.subscription_details?.subscription),
    number: invoice.number,
    status: InvoiceStatus.parse(invoice.status),
    currency: invoice.currency,
    total: invoice.total,
    credited: invoice.pre_payment_credit_notes_amount,
    amount_due: invoice.amount_due,
    amount_paid: invoice.amount_paid,
    amount_remaining: invoice.amount_remaining,
    period_start: Math.min(...periods.map(({ start }) => start)),
    period_end: Math.max(...periods.map(({ end }) => end)),
    due_date: invoice.due_date,
    lines: readLines(invoice),
    hosted_url: invoice.hosted_invoice_url ?? null,
    created_at: invoice.created,
  };
}
