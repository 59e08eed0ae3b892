import type { Account } from "../account.ts";
import type { Customer } from "../customers/customer.ts";
import { HOUR } from "../durations.ts";
import { invalid } from "../errors.ts";
import { emit } from "../events/emit.ts";
import { wholeList } from "../http/paging.ts";
import { newId } from "../ids.ts";
import { CURRENCY } from "../prices.ts";
import type { Subscription } from "../subscriptions/subscription.ts";
import type { Invoice } from "./invoice.ts";
import type { InvoiceItem } from "./items.ts";
import { type Charge, itemCharge, type Line, toLine } from "./lines.ts";

interface DraftOptions
  extends Pick<Invoice, "auto_advance" | "billing_reason" | "collection_method" | "due_date">,
    Partial<Pick<Invoice, "description" | "metadata">> {
  subscription: Subscription | undefined;
  items: InvoiceItem[];
  charges: Charge[];
}

const MAX_LINES = 250;

export function createDraft(account: Account, customer: Customer, options: DraftOptions): Invoice {
  const { subscription, items, charges, ...fields } = options;
  const now = account.now(customer.test_clock);
  const invoice = { ...blankInvoice(customer, now), ...fields, parent: parentFor(subscription) };
  setAutoAdvance(invoice, fields.auto_advance, now);
  for (const item of items) account.invoiceItems.save({ ...item, invoice: invoice.id });
  const lines = [...items.map(itemCharge), ...charges].map((each) => toLine(each, invoice.id));
  saveLines(account, invoice, lines);
  emit(account, "invoice.created", invoice);
  return invoice;
}

export function setAutoAdvance(invoice: Invoice, autoAdvance: boolean, now: number): void {
  invoice.auto_advance = autoAdvance;
  const finalizesAt = invoice.automatically_finalizes_at ?? now + HOUR;
  invoice.automatically_finalizes_at =
    autoAdvance && invoice.status === "draft" ? finalizesAt : null;
}

export function requireDraft(invoice: Invoice): void {
  if (invoice.status === "draft") return;
  throw invalid("This invoice is already finalized.", { code: "invoice_not_editable" });
}

export function addItemToDraft(account: Account, invoice: Invoice, item: InvoiceItem): void {
  requireDraft(invoice);
  if (invoice.lines.data.length >= MAX_LINES) {
    throw invalid(`An invoice can have ${MAX_LINES} items at most.`, { param: "invoice" });
  }
  saveLines(account, invoice, [...invoice.lines.data, toLine(itemCharge(item), invoice.id)]);
  emit(account, "invoice.updated", invoice);
}

export function removeItemFromDraft(account: Account, invoice: Invoice, item: InvoiceItem): void {
  requireDraft(invoice);
  const kept = invoice.lines.data.filter(({ parent }) => {
    const details = parent?.invoice_item_details ?? parent?.subscription_item_details;
    return details?.invoice_item !== item.id;
  });
  saveLines(account, invoice, kept);
  emit(account, "invoice.updated", invoice);
}

/** A draft's amount due is only a forecast: the balance is applied when it is finalised. */
function saveLines(account: Account, invoice: Invoice, lines: Line[]): void {
  invoice.lines.data = lines;
  invoice.subtotal = lines.reduce((sum, line) => sum + line.amount, 0);
  invoice.total = invoice.subtotal;
  invoice.starting_balance = account.customers.require(invoice.customer).balance;
  invoice.amount_due = Math.max(0, invoice.total + invoice.starting_balance);
  invoice.amount_remaining = invoice.amount_due;
  account.invoices.save(invoice);
}

function parentFor(subscription: Subscription | undefined): Invoice["parent"] {
  if (!subscription) return null;
  return {
    type: "subscription_details",
    quote_details: null,
    subscription_details: { metadata: subscription.metadata, subscription: subscription.id },
  };
}

function blankInvoice(customer: Customer, now: number): Invoice {
  const id = newId("in");
  return {
    id,
    object: "invoice",
    amount_due: 0,
    amount_overpaid: 0,
    amount_paid: 0,
    amount_paid_off_stripe: 0,
    amount_remaining: 0,
    attempt_count: 0,
    attempted: false,
    auto_advance: false,
    automatically_finalizes_at: null,
    billing_reason: null,
    collection_method: "charge_automatically",
    created: now,
    currency: CURRENCY,
    customer: customer.id,
    customer_email: customer.email,
    description: null,
    due_date: null,
    ending_balance: null,
    lines: wholeList([], `/v1/invoices/${id}/lines`),
    livemode: false,
    metadata: {},
    number: null,
    parent: null,
    payments: wholeList([], "/v1/invoice_payments"),
    // Not the time that is paid for, here or at Stripe. That is on each line.
    period_end: now,
    period_start: now,
    post_payment_credit_notes_amount: 0,
    pre_payment_credit_notes_amount: 0,
    starting_balance: 0,
    status: "draft",
    status_transitions: {
      finalized_at: null,
      marked_uncollectible_at: null,
      paid_at: null,
      voided_at: null,
    },
    subtotal: 0,
    test_clock: customer.test_clock,
    total: 0,
    internal: { dueDatePassed: false, paymentInFlight: false },
  };
}
