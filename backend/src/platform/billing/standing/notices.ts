import type { NoticeType } from "@moorage/spec/notice";
import { noticeTime } from "../../robot/notice-time.ts";
import type { Billing } from "../billing.ts";
import { hasOverdueInvoice, isOverdue } from "../invoices/invoice-records.ts";
import type { InvoiceRow } from "../tables.ts";

function money(cents: number, currency: string): string {
  const format = new Intl.NumberFormat("en-US", { style: "currency", currency });
  const { maximumFractionDigits = 2 } = format.resolvedOptions();
  return format.format(cents / 10 ** maximumFractionDigits);
}

function nameOf({ platformName }: Billing, { number, id }: InvoiceRow): string {
  return `${platformName} invoice ${number ?? id}`;
}

function owing(billing: Billing, invoice: InvoiceRow): string {
  return `${nameOf(billing, invoice)} for ${money(invoice.amount_remaining, invoice.currency)}`;
}

function deadline({ db, clock }: Billing, invoice: InvoiceRow): string {
  const { tenant, due_date } = invoice;
  if (due_date === null || isOverdue(invoice, clock.seconds())) return "Please pay it now.";
  const date = noticeTime(due_date);
  if (hasOverdueInvoice(db, tenant, clock.seconds())) return `Please pay it by ${date}.`;
  return `Please pay it by ${date}, or your paid relays will be suspended then.`;
}

function waysToPay({ lightning }: Billing): string {
  return `You can pay ${lightning ? "by Lightning or card" : "by card"} here:`;
}

/** An invoice has one notice of each type at most. */
function notify(billing: Billing, type: NoticeType, invoice: InvoiceRow, sentences: string[]) {
  billing.queueNotice({
    recipient: invoice.tenant,
    type,
    dedupeKey: `${type}:${invoice.id}`,
    text: sentences.join(" "),
    invoiceId: invoice.id,
    link: `${billing.publicUrl}/app/invoices/${invoice.id}`,
  });
}

/** `failures` are the reasons why the tenant's wallet and card did not pay, if they have any. */
export function notifyUnpaid(billing: Billing, invoice: InvoiceRow, failures: string[]): void {
  const failed = failures.length > 0;
  const opening = failed
    ? `We could not collect your ${owing(billing, invoice)}.`
    : `Your ${owing(billing, invoice)} is ready.`;
  const sentences = [opening, ...failures, deadline(billing, invoice), waysToPay(billing)];
  notify(billing, failed ? "failed" : "due", invoice, sentences);
}

export function notifyReminder(billing: Billing, invoice: InvoiceRow): void {
  notify(billing, "reminder", invoice, [
    `A reminder: your ${owing(billing, invoice)} is still unpaid.`,
    deadline(billing, invoice),
    waysToPay(billing),
  ]);
}

export function notifyPaid(billing: Billing, invoice: InvoiceRow, amount: number): void {
  notify(billing, "paid", invoice, [
    `Thank you. We received ${money(amount, invoice.currency)}, and your`,
    `${nameOf(billing, invoice)} is paid.`,
  ]);
}

export function notifySuspended(billing: Billing, invoice: InvoiceRow): void {
  notify(billing, "suspended", invoice, [
    `Your paid relays are suspended, because your ${nameOf(billing, invoice)} is overdue.`,
    "Their data is safe, you are not charged while they are stopped,",
    "and they start again as soon as you pay.",
    waysToPay(billing),
  ]);
}

/** `occasion` tells this restoration from the tenant's others. */
export function notifyRestored(billing: Billing, tenant: string, occasion: string): void {
  billing.queueNotice({
    recipient: tenant,
    type: "restored",
    dedupeKey: `restored:${occasion}`,
    text: `Nothing is overdue any more, so your ${billing.platformName} relays are restored.`,
    link: `${billing.publicUrl}/app`,
  });
}
