import { z } from "zod";
import type { Account } from "../account.ts";
import { emit } from "../events/emit.ts";
import { flag, optionalText, type Params } from "../http/params.ts";
import { subscriptionOf } from "../invoices/invoice.ts";
import { pendingItems } from "../invoices/items.ts";
import { draftInvoice } from "./bill.ts";
import { checkInvoiceLimits } from "./limits.ts";
import { addProrations } from "./prorations.ts";
import type { Subscription } from "./subscription.ts";

export const cancelParams = {
  cancellation_details: z.strictObject({ comment: optionalText(5000) }).optional(),
  invoice_now: flag.optional(),
  prorate: flag.optional(),
};

export function cancelSubscription(
  account: Account,
  subscription: Subscription,
  { prorate, invoice_now, cancellation_details }: Params<typeof cancelParams>,
): Subscription {
  if (invoice_now) checkInvoiceLimits(account, subscription);
  if (prorate) {
    const from = account.now(subscription.test_clock);
    addProrations(account, subscription, { before: subscription.items.data, after: [], from });
  } else if (!invoice_now) {
    discardProrations(account, subscription);
  }
  const comment = cancellation_details?.comment ?? null;
  return endSubscription(account, subscription, { finalInvoice: invoice_now ?? false, comment });
}

export function endSubscription(
  account: Account,
  subscription: Subscription,
  { finalInvoice, comment }: { finalInvoice: boolean; comment: string | null },
): Subscription {
  const now = account.now(subscription.test_clock);
  subscription.status = "canceled";
  subscription.canceled_at = now;
  subscription.ended_at = now;
  subscription.cancellation_details = {
    comment,
    feedback: null,
    feedback_option: null,
    reason: "cancellation_requested",
  };
  stopCollecting(account, subscription);
  if (finalInvoice) draftInvoice(account, subscription, "subscription_update");
  emit(account, "customer.subscription.deleted", subscription);
  return account.subscriptions.save(subscription);
}

function discardProrations(account: Account, subscription: Subscription): void {
  for (const item of pendingItems(account, subscription.customer)) {
    const owner = item.parent?.subscription_details?.subscription;
    if (item.proration && owner === subscription.id) account.invoiceItems.delete(item.id);
  }
}

/** The invoices stay payable, but a draft is now finalised only on request. */
function stopCollecting(account: Account, subscription: Subscription): void {
  for (const invoice of account.invoices.find({ customer: subscription.customer })) {
    if (subscriptionOf(invoice) !== subscription.id || !invoice.auto_advance) continue;
    const stopped = { ...invoice, auto_advance: false, automatically_finalizes_at: null };
    emit(account, "invoice.updated", account.invoices.save(stopped));
  }
}
