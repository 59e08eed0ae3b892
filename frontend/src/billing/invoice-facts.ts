import type { Invoice, PaidMethod } from "@moorage/spec/invoice";

export const PAID_BY: Record<PaidMethod, string> = {
  nwc: "Connected wallet",
  lightning: "Lightning",
  card: "Card",
};

export function isOwed(invoice: Invoice): boolean {
  const isCollectable = invoice.status === "open" || invoice.status === "uncollectible";
  return isCollectable && invoice.amount_remaining > 0;
}

export interface Debt {
  /** The invoice to pay first. */
  first: Invoice;
  count: number;
  amount: number;
}

export function debtOf(invoices: readonly Invoice[] = []): Debt | undefined {
  const dueAt = (invoice: Invoice) => invoice.due_date ?? invoice.created_at;
  const owed = invoices.filter(isOwed).toSorted((a, b) => dueAt(a) - dueAt(b));
  const first = owed.find((invoice) => invoice.overdue) ?? owed[0];
  const amount = owed.reduce((sum, invoice) => sum + invoice.amount_remaining, 0);
  return first && { first, count: owed.length, amount };
}

export function invoiceName(invoice: Invoice): string {
  return invoice.number ?? "Draft";
}

export function invoicePath(id: string): string {
  return `/app/invoices/${encodeURIComponent(id)}`;
}

/** The invoice's page with its pay dialog open. */
export function payPath(id: string): string {
  return `${invoicePath(id)}?pay=1`;
}
