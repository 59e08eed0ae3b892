import { z } from "zod";
import type { Account } from "../account.ts";
import { invalid, noSuch } from "../errors.ts";
import { datedPageParams, pageOf } from "../http/paging.ts";
import {
  currency,
  flag,
  integer,
  MAX_CENTS,
  optionalId,
  optionalText,
  type Params,
  timestamp,
} from "../http/params.ts";
import { route } from "../http/route.ts";
import { mergeMetadata, metadataParam } from "../metadata.ts";
import { requireOwnSubscription } from "../subscriptions/subscription.ts";
import { addItemToDraft, removeItemFromDraft } from "./draft.ts";
import { addInvoiceItem, type InvoiceItem } from "./items.ts";

const createParams = {
  amount: integer(-MAX_CENTS, MAX_CENTS),
  currency: currency.optional(),
  customer: z.string(),
  description: optionalText(5000),
  invoice: optionalId,
  metadata: metadataParam,
  period: z.strictObject({ start: timestamp, end: timestamp }).optional(),
  subscription: optionalId,
};

const listParams = {
  ...datedPageParams,
  customer: optionalId,
  invoice: optionalId,
  pending: flag.optional(),
};

export const invoiceItemRoutes = [
  route("POST /v1/invoiceitems", createParams, ({ account, params }) =>
    createItem(account, params),
  ),
  route("GET /v1/invoiceitems", listParams, ({ account, params }) =>
    pageOf(account.invoiceItems, params, {
      url: "/v1/invoiceitems",
      customer: params.customer,
      lookup: params.invoice,
      keep: (item) => params.pending === undefined || params.pending === (item.invoice === null),
    }),
  ),
  route("GET /v1/invoiceitems/{id}", {}, ({ account, id }) => account.invoiceItems.require(id)),
  route("DELETE /v1/invoiceitems/{id}", {}, ({ account, id }) => {
    const item = account.invoiceItems.require(id);
    if (item.invoice) removeItemFromDraft(account, account.invoices.require(item.invoice), item);
    account.invoiceItems.delete(id);
    return { id, object: item.object, deleted: true };
  }),
];

function createItem(account: Account, params: Params<typeof createParams>): InvoiceItem {
  const { amount, period, subscription } = params;
  const customer = account.customers.require(params.customer, "customer");
  if (subscription) requireOwnSubscription(account, customer.id, subscription);
  if (period && period.end < period.start) {
    throw invalid("The period must not end before it starts.", { param: "period" });
  }
  const item = addInvoiceItem(account, customer, {
    amount,
    description: params.description ?? null,
    invoice: params.invoice ?? null,
    metadata: mergeMetadata({}, params.metadata),
    parent: subscription
      ? { type: "subscription_details", subscription_details: { subscription } }
      : null,
    period,
  });
  if (item.invoice) {
    const invoice = account.invoices.require(item.invoice, "invoice");
    if (invoice.customer !== customer.id) throw noSuch("invoice", invoice.id, "invoice");
    addItemToDraft(account, invoice, item);
  }
  return item;
}
