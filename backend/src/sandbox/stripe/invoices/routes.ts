import { z } from "zod";
import type { Account } from "../account.ts";
import { requireAttachedCard, requireDefaultCard } from "../customers/cards.ts";
import { invalid } from "../errors.ts";
import { datedPageParams, pageOf, pageOfArray, pageParams, timeRange } from "../http/paging.ts";
import { collectionMethod, flag, optionalId, type Params } from "../http/params.ts";
import { route } from "../http/route.ts";
import { markUncollectible, voidInvoice } from "./close.ts";
import { createInvoice, createParams, deleteInvoice, updateInvoice, updateParams } from "./edit.ts";
import { finalizeInvoice } from "./finalize.ts";
import { INVOICE_STATUSES, type Invoice, subscriptionOf } from "./invoice.ts";
import { chargeCard, payOutOfBand, requirePayable } from "./pay.ts";

const listParams = {
  ...datedPageParams,
  collection_method: collectionMethod.optional(),
  customer: optionalId,
  due_date: timeRange,
  status: z.enum(INVOICE_STATUSES).optional(),
  subscription: optionalId,
};

const payParams = {
  off_session: flag.optional(),
  paid_out_of_band: flag.optional(),
  payment_method: optionalId,
};

export const invoiceRoutes = [
  route("POST /v1/invoices", createParams, ({ account, params }) => createInvoice(account, params)),
  route("GET /v1/invoices", listParams, ({ account, params }) => listInvoices(account, params)),
  route("GET /v1/invoices/{id}", {}, ({ account, id }) => account.invoices.require(id)),
  route("GET /v1/invoices/{id}/lines", pageParams, ({ account, id, params }) => {
    const { data, url } = account.invoices.require(id).lines;
    return pageOfArray(data, params, url);
  }),
  route("POST /v1/invoices/{id}", updateParams, ({ account, id, params }) =>
    updateInvoice(account, account.invoices.require(id), params),
  ),
  route("DELETE /v1/invoices/{id}", {}, ({ account, id }) => {
    deleteInvoice(account, account.invoices.require(id));
    return { id, object: "invoice", deleted: true };
  }),
  route(
    "POST /v1/invoices/{id}/finalize",
    { auto_advance: flag.optional() },
    ({ account, id, params }) =>
      finalizeInvoice(account, { ...account.invoices.require(id), ...params }),
  ),
  route("POST /v1/invoices/{id}/pay", payParams, ({ account, id, params }) =>
    payInvoice(account, account.invoices.require(id), params),
  ),
  route("POST /v1/invoices/{id}/void", {}, ({ account, id }) =>
    voidInvoice(account, account.invoices.require(id)),
  ),
  route("POST /v1/invoices/{id}/mark_uncollectible", {}, ({ account, id }) =>
    markUncollectible(account, account.invoices.require(id)),
  ),
];

function listInvoices(account: Account, params: Params<typeof listParams>) {
  const { collection_method: method, due_date: due, subscription } = params;
  const customer = params.customer && account.customers.require(params.customer, "customer").id;
  const owner =
    subscription && account.subscriptions.require(subscription, "subscription").customer;
  const isDueInRange = ({ due_date }: Invoice) =>
    !due || (due_date !== null && due_date >= due.from && due_date <= due.to);
  return pageOf(account.invoices, params, {
    url: "/v1/invoices",
    customer: customer ?? owner,
    lookup: params.status,
    keep: (invoice) =>
      (Boolean(customer ?? owner) || invoice.test_clock === null) &&
      (!subscription || subscriptionOf(invoice) === subscription) &&
      (!method || invoice.collection_method === method) &&
      isDueInRange(invoice),
  });
}

function payInvoice(account: Account, invoice: Invoice, params: Params<typeof payParams>) {
  const { paid_out_of_band, payment_method } = params;
  if (paid_out_of_band) {
    if (payment_method) throw invalid("A payment out of band takes no payment_method.");
    payOutOfBand(account, invoice);
    return invoice;
  }
  if (invoice.status === "draft" && finalizeInvoice(account, invoice).status === "paid") {
    return invoice;
  }
  requirePayable(invoice);
  const card = payment_method
    ? requireAttachedCard(account, invoice.customer, payment_method, "payment_method")
    : requireDefaultCard(account, invoice.customer);
  return chargeCard(account, invoice, card) ?? invoice;
}
