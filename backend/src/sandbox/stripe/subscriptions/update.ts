import { z } from "zod";
import type { Account } from "../account.ts";
import { invalid } from "../errors.ts";
import { emit } from "../events/emit.ts";
import { type Params, timestamp } from "../http/params.ts";
import type { Invoice } from "../invoices/invoice.ts";
import { mergeMetadata } from "../metadata.ts";
import { chargeAtOnce, chargePeriod, draftInvoice } from "./bill.ts";
import { applyItemChanges, itemChangesParam } from "./items.ts";
import { checkInvoiceLimits, countQuantityUpdate } from "./limits.ts";
import { cycleAround } from "./periods.ts";
import { addProrations, differing } from "./prorations.ts";
import { beginPeriod, hasEnded, type Subscription } from "./subscription.ts";
import { applyTerms, termsParams } from "./terms.ts";

export const updateParams = {
  ...termsParams,
  items: itemChangesParam,
  payment_behavior: z.enum(["allow_incomplete", "error_if_incomplete"]).optional(),
  proration_date: timestamp.optional(),
  trial_end: z.literal("now").optional(),
};

type UpdateParams = Params<typeof updateParams>;

export function updateSubscription(
  account: Account,
  subscription: Subscription,
  params: UpdateParams,
): Subscription {
  checkEditable(subscription, Object.keys(params));
  if (hasEnded(subscription)) {
    const metadata = mergeMetadata(subscription.metadata, params.metadata);
    return account.subscriptions.save({ ...subscription, metadata });
  }
  applyTerms(account, subscription, params);
  const isProrated = changeItems(account, subscription, params);
  const invoice = invoiceChange(account, subscription, params, isProrated);
  account.subscriptions.save(subscription);
  emit(account, "customer.subscription.updated", subscription);

  if (invoice?.collection_method === "charge_automatically") {
    const refusal = chargeAtOnce(account, invoice);
    if (refusal && params.payment_behavior === "error_if_incomplete") throw refusal;
  }
  return account.subscriptions.require(subscription.id);
}

function checkEditable(subscription: Subscription, names: string[]): void {
  const { status } = subscription;
  if (!hasEnded(subscription) && status !== "incomplete") return;
  const editable = status === "incomplete" ? ["metadata", "description"] : ["metadata"];
  if (names.every((name) => editable.includes(name))) return;
  throw invalid(`A subscription that is ${status} can only update its ${editable.join(" and ")}.`);
}

/** Returns whether the change was prorated. */
function changeItems(account: Account, subscription: Subscription, params: UpdateParams): boolean {
  const now = account.now(subscription.test_clock);
  const from = params.proration_date ?? now;
  const { period } = subscription.internal;
  if (from < period.start || from > period.end) {
    throw invalid("proration_date must be within the subscription's current period.", {
      param: "proration_date",
    });
  }
  const before = subscription.items.data;
  const after = applyItemChanges(subscription, params.items ?? [], now);
  subscription.items.data = after;
  if (differing(before, after).length + differing(after, before).length === 0) return false;

  countQuantityUpdate(subscription, now);
  if (params.proration_behavior === "none") return false;
  addProrations(account, subscription, { before, after, from });
  return subscription.status !== "trialing";
}

function invoiceChange(
  account: Account,
  subscription: Subscription,
  params: UpdateParams,
  isProrated: boolean,
): Invoice | undefined {
  const endsTrial = params.trial_end === "now" && subscription.status === "trialing";
  if (!endsTrial && !(isProrated && params.proration_behavior === "always_invoice")) {
    return undefined;
  }
  checkInvoiceLimits(account, subscription);
  if (endsTrial) endTrial(subscription, account.now(subscription.test_clock));
  const charges = endsTrial ? chargePeriod(subscription) : [];
  return draftInvoice(account, subscription, "subscription_update", charges);
}

function endTrial(subscription: Subscription, now: number): void {
  subscription.status = "active";
  subscription.trial_end = now;
  subscription.billing_cycle_anchor = now;
  beginPeriod(subscription, cycleAround(now, now));
}
