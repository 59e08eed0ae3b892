import type { Invoice, InvoiceLine } from "@moorage/spec/invoice";
import type { InvoiceRow } from "../tables.ts";
import { isOverdue, isOwed } from "./invoice-records.ts";

/** What lies between the invoice's own lines and the amount due. */
function adjustments(invoice: InvoiceRow): InvoiceLine[] {
  const { lines, total, credited, amount_due, period_start, period_end } = invoice;
  const balance = amount_due + credited - total;
  const ofLines = lines.reduce((sum, { amount }) => sum + amount, 0);
  return [
    { description: "Taxes and discounts", amount: total - ofLines },
    { description: total < 0 ? "Added to your balance" : "Account balance", amount: balance },
    { description: "Credit note", amount: -credited },
  ]
    .filter(({ amount }) => amount !== 0)
    .map((line) => ({ ...line, quantity: null, period_start, period_end }));
}

export function invoiceView(invoice: InvoiceRow, now: number): Invoice {
  const owed = isOwed(invoice);
  return {
    ...invoice,
    amount_remaining: owed || invoice.status === "draft" ? invoice.amount_remaining : 0,
    overdue: isOverdue(invoice, now),
    card_action_url: owed && invoice.needs_card_action ? invoice.hosted_url : null,
    lines: [...invoice.lines, ...adjustments(invoice)],
  };
}
