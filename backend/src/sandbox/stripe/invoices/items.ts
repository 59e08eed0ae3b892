import type Stripe from "stripe";
import type { Account } from "../account.ts";
import type { Customer } from "../customers/customer.ts";
import { newId } from "../ids.ts";
import { CURRENCY } from "../prices.ts";

export interface InvoiceItem
  extends Pick<
    Stripe.InvoiceItem,
    | "id"
    | "object"
    | "amount"
    | "currency"
    | "customer"
    | "date"
    | "description"
    | "invoice"
    | "livemode"
    | "metadata"
    | "parent"
    | "period"
    | "pricing"
    | "proration"
    | "quantity"
  > {
  customer: string;
  invoice: string | null;
}

/** What an item that is on no invoice is looked up by. */
export const PENDING = "pending";

export function addInvoiceItem(
  account: Account,
  customer: Customer,
  fields: Pick<InvoiceItem, "amount"> & Partial<InvoiceItem>,
): InvoiceItem {
  const now = account.now(customer.test_clock);
  return account.invoiceItems.save({
    id: newId("ii"),
    object: "invoiceitem",
    currency: CURRENCY,
    customer: customer.id,
    date: now,
    description: null,
    invoice: null,
    livemode: false,
    metadata: {},
    parent: null,
    pricing: null,
    proration: false,
    quantity: 1,
    ...fields,
    period: fields.period ?? { start: now, end: now },
  });
}

export function pendingItems(account: Account, customer: string): InvoiceItem[] {
  return [...account.invoiceItems.find({ customer, lookup: PENDING, oldestFirst: true })];
}
