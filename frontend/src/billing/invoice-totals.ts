import type { Invoice } from "@moorage/spec/invoice";
import { isOwed } from "./invoice-facts.ts";

export interface Total {
  label: string;
  amount: number;
}

/** The rows under an invoice's lines. All but the last add up to the last. */
export function totalsOf(invoice: Invoice): Total[] {
  const subtotal = invoice.lines.reduce((sum, line) => sum + line.amount, 0);
  const left = isOwed(invoice) || invoice.status === "draft" ? invoice.amount_remaining : 0;
  const rest = left + invoice.amount_paid - subtotal;
  const adjustments = [
    { label: adjustmentLabel(invoice, subtotal, rest), amount: rest },
    { label: "Paid", amount: -invoice.amount_paid },
  ];
  return [
    { label: "Subtotal", amount: subtotal },
    ...adjustments.filter(({ amount }) => amount !== 0),
    { label: "Left to pay", amount: left },
  ];
}

function adjustmentLabel(invoice: Invoice, subtotal: number, amount: number): string {
  if (invoice.status === "void") return "Cancelled";
  if (amount < 0) return "Credit";
  return subtotal < 0 ? "Kept as credit for later" : "Carried over";
}
