import { z } from "zod";
import type { Account } from "../account.ts";
import { requireEmail } from "../customers/customer.ts";
import { DAY } from "../durations.ts";
import { invalid, onlyOneOf } from "../errors.ts";
import { emit } from "../events/emit.ts";
import {
  collectionMethod,
  currency,
  flag,
  integer,
  optionalId,
  optionalText,
  type Params,
  timestamp,
} from "../http/params.ts";
import { mergeMetadata, metadataParam } from "../metadata.ts";
import { checkInvoiceLimits } from "../subscriptions/limits.ts";
import { requireOwnSubscription } from "../subscriptions/subscription.ts";
import { createDraft, requireDraft, setAutoAdvance } from "./draft.ts";
import { type Invoice, requireStatus } from "./invoice.ts";
import { pendingItems } from "./items.ts";

export const updateParams = {
  auto_advance: flag.optional(),
  days_until_due: integer(0, 730).optional(),
  description: optionalText(1500),
  due_date: timestamp.optional(),
  metadata: metadataParam,
};

export const createParams = {
  ...updateParams,
  collection_method: collectionMethod.default("charge_automatically"),
  currency: currency.optional(),
  customer: z.string(),
  pending_invoice_items_behavior: z.enum(["exclude", "include"]).optional(),
  subscription: optionalId,
};

type UpdateParams = Params<typeof updateParams>;
type CreateParams = Params<typeof createParams>;

export function createInvoice(account: Account, params: CreateParams): Invoice {
  const { collection_method } = params;
  const customer = account.customers.require(params.customer, "customer");
  const subscription = params.subscription
    ? requireOwnSubscription(account, customer.id, params.subscription)
    : undefined;
  if (subscription) checkInvoiceLimits(account, subscription);
  const now = account.now(customer.test_clock);
  const dueDate = requestedDueDate(params, { collection_method, created: now }, now);
  if (collection_method === "send_invoice") {
    requireEmail(customer);
    if (dueDate === undefined) throw invalid("send_invoice needs due_date or days_until_due.");
  }
  return createDraft(account, customer, {
    auto_advance: params.auto_advance ?? false,
    billing_reason: "manual",
    collection_method,
    description: params.description ?? null,
    due_date: dueDate ?? null,
    metadata: mergeMetadata({}, params.metadata),
    subscription,
    items: itemsToInclude(account, params),
    charges: [],
  });
}

export function updateInvoice(account: Account, invoice: Invoice, params: UpdateParams): Invoice {
  const now = account.now(invoice.test_clock);
  const dueDate = requestedDueDate(params, invoice, now);
  if (dueDate !== undefined) {
    requireDraft(invoice);
    invoice.due_date = dueDate;
  }
  if (params.auto_advance !== undefined) {
    requireStatus(invoice, ["draft", "open"], "advanced or held");
    setAutoAdvance(invoice, params.auto_advance, now);
  }
  if (params.description !== undefined) invoice.description = params.description;
  invoice.metadata = mergeMetadata(invoice.metadata, params.metadata);
  emit(account, "invoice.updated", account.invoices.save(invoice));
  return invoice;
}

export function deleteInvoice(account: Account, invoice: Invoice): void {
  requireDraft(invoice);
  if (invoice.billing_reason !== "manual") {
    throw invalid("An invoice that a subscription made cannot be deleted. Finalize and void it.");
  }
  for (const item of account.invoiceItems.find({ lookup: invoice.id })) {
    account.invoiceItems.delete(item.id);
  }
  account.invoices.delete(invoice.id);
  emit(account, "invoice.deleted", invoice);
}

function itemsToInclude(account: Account, params: CreateParams) {
  const { subscription, pending_invoice_items_behavior: behavior } = params;
  if (subscription && behavior) {
    throw onlyOneOf("subscription", "pending_invoice_items_behavior");
  }
  const pending = pendingItems(account, params.customer);
  if (!subscription) return behavior === "include" ? pending : [];
  const own = pending.filter(
    (item) => item.parent?.subscription_details?.subscription === subscription,
  );
  if (own.length > 0) return own;
  throw invalid("Nothing to invoice for subscription.", {
    code: "invoice_no_subscription_line_items",
  });
}

function requestedDueDate(
  { due_date, days_until_due }: UpdateParams,
  invoice: Pick<Invoice, "collection_method" | "created">,
  now: number,
): number | undefined {
  if (due_date === undefined && days_until_due === undefined) return undefined;
  if (invoice.collection_method !== "send_invoice") {
    throw invalid("Only an invoice that is collected by send_invoice has a due date.");
  }
  if (due_date !== undefined && days_until_due !== undefined) {
    throw onlyOneOf("due_date", "days_until_due");
  }
  if (due_date !== undefined && due_date <= now) {
    throw invalid("due_date must be in the future.", { param: "due_date" });
  }
  return due_date ?? invoice.created + (days_until_due ?? 0) * DAY;
}
