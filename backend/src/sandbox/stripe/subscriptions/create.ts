import { z } from "zod";
import type { Account } from "../account.ts";
import type { Customer } from "../customers/customer.ts";
import { invalid } from "../errors.ts";
import { emit } from "../events/emit.ts";
import { wholeList } from "../http/paging.ts";
import { currency, type Params, timestamp } from "../http/params.ts";
import { newId } from "../ids.ts";
import { finalizeInvoice } from "../invoices/finalize.ts";
import type { Invoice } from "../invoices/invoice.ts";
import { CURRENCY } from "../prices.ts";
import { chargeAtOnce, chargePeriod, draftInvoice } from "./bill.ts";
import { applyItemChanges, newItemsParam } from "./items.ts";
import { addMonths } from "./periods.ts";
import { addProrations } from "./prorations.ts";
import type { Subscription } from "./subscription.ts";
import { applyTerms, termsParams } from "./terms.ts";

export const createParams = {
  ...termsParams,
  billing_cycle_anchor: timestamp.optional(),
  billing_mode: z.strictObject({ type: z.enum(["classic", "flexible"]) }).optional(),
  currency: currency.optional(),
  customer: z.string(),
  items: newItemsParam,
  // `pending_if_incomplete` is only for updates.
  payment_behavior: z
    .enum(["allow_incomplete", "default_incomplete", "error_if_incomplete"])
    .optional(),
  proration_behavior: z.enum(["create_prorations", "none"]).optional(),
  trial_end: timestamp.optional(),
};

type CreateParams = Params<typeof createParams>;

export function createSubscription(account: Account, params: CreateParams): Subscription {
  const customer = account.customers.require(params.customer, "customer");
  const now = account.now(customer.test_clock);
  checkDates(params, now);
  const subscription = newSubscription(customer, params, now);
  applyTerms(account, subscription, params);
  subscription.items.data = applyItemChanges(subscription, params.items, now);

  const invoice = draftFirstInvoice(account, subscription, params);
  const isCharged = invoice && subscription.collection_method === "charge_automatically";
  if (isCharged && subscription.status === "active") subscription.status = "incomplete";
  account.subscriptions.save(subscription);
  emit(account, "customer.subscription.created", subscription);

  if (isCharged) chargeFirstInvoice(account, invoice, params);
  else if (invoice?.total === 0) finalizeInvoice(account, invoice);
  return account.subscriptions.require(subscription.id);
}

function checkDates({ trial_end, billing_cycle_anchor: anchor }: CreateParams, now: number): void {
  if (trial_end !== undefined && (trial_end <= now || trial_end > addMonths(now, 24))) {
    throw invalid("trial_end must be in the future, by two years at most.", { param: "trial_end" });
  }
  if (anchor === undefined) return;
  const param = "billing_cycle_anchor";
  if (trial_end !== undefined) {
    throw invalid(`The simulator takes trial_end or ${param}, not both.`, { param });
  }
  if (anchor <= now) throw invalid(`${param} must be in the future.`, { param });
  if (anchor > addMonths(now, 1)) {
    throw invalid(`${param} cannot be later than the next natural billing date.`, { param });
  }
}

function newSubscription(customer: Customer, params: CreateParams, now: number): Subscription {
  const id = newId("sub");
  const laterStart = params.trial_end ?? params.billing_cycle_anchor;
  const period = { start: now, end: laterStart ?? addMonths(now, 1) };
  return {
    id,
    object: "subscription",
    billing_cycle_anchor: laterStart ?? now,
    billing_mode: { flexible: null, type: params.billing_mode?.type ?? "flexible" },
    cancel_at: null,
    cancel_at_period_end: false,
    canceled_at: null,
    cancellation_details: null,
    collection_method: "charge_automatically",
    created: now,
    currency: CURRENCY,
    customer: customer.id,
    days_until_due: null,
    description: null,
    ended_at: null,
    items: wholeList([], `/v1/subscription_items?subscription=${id}`),
    latest_invoice: null,
    livemode: false,
    metadata: {},
    start_date: now,
    status: params.trial_end ? "trialing" : "active",
    test_clock: customer.test_clock,
    trial_end: params.trial_end ?? null,
    trial_start: params.trial_end ? now : null,
    internal: { period, debited: {}, quantityUpdates: [] },
  };
}

function draftFirstInvoice(account: Account, subscription: Subscription, params: CreateParams) {
  if (params.billing_cycle_anchor === undefined) {
    return draftInvoice(account, subscription, "subscription_create", chargePeriod(subscription));
  }
  if (params.proration_behavior === "none") return undefined;
  const change = { before: [], after: subscription.items.data, from: subscription.created };
  addProrations(account, subscription, change);
  return draftInvoice(account, subscription, "subscription_create");
}

function chargeFirstInvoice(account: Account, draft: Invoice, params: CreateParams): void {
  if (params.payment_behavior === "default_incomplete") {
    finalizeInvoice(account, { ...draft, auto_advance: false });
    return;
  }
  const refusal = chargeAtOnce(account, draft);
  if (refusal && params.payment_behavior === "error_if_incomplete") throw refusal;
}
