import type Stripe from "stripe";
import type { Account } from "../account.ts";
import { requireDefaultCard } from "../customers/cards.ts";
import { DAY } from "../durations.ts";
import type { Refusal } from "../errors.ts";
import { createDraft } from "../invoices/draft.ts";
import { finalizeInvoice } from "../invoices/finalize.ts";
import type { Invoice } from "../invoices/invoice.ts";
import { pendingItems } from "../invoices/items.ts";
import { type Charge, periodCharge } from "../invoices/lines.ts";
import { chargeCard } from "../invoices/pay.ts";
import { hasEnded, type Subscription } from "./subscription.ts";

/** Charges every item for the whole of the period that has just begun. */
export function chargePeriod(subscription: Subscription): Charge[] {
  const isTrial = subscription.status === "trialing";
  for (const { id, price, quantity } of subscription.items.data) {
    if (!isTrial) subscription.internal.debited[id] = { price, quantity };
  }
  return subscription.items.data.map((item) => periodCharge(item, isTrial));
}

/** Drafts an invoice of `charges` and whatever is pending, unless there is nothing to put on it. */
export function draftInvoice(
  account: Account,
  subscription: Subscription,
  reason: Stripe.Invoice.BillingReason,
  charges: Charge[] = [],
): Invoice | undefined {
  const items = pendingItems(account, subscription.customer).filter((item) => {
    const owner = item.parent?.subscription_details?.subscription;
    return owner === undefined || owner === subscription.id;
  });
  if (items.length + charges.length === 0) return undefined;
  const days = subscription.days_until_due;
  const invoice = createDraft(account, account.customers.require(subscription.customer), {
    auto_advance: subscription.status !== "unpaid" && !hasEnded(subscription),
    billing_reason: reason,
    collection_method: subscription.collection_method,
    due_date: days === null ? null : account.now(subscription.test_clock) + days * DAY,
    subscription,
    items,
    charges,
  });
  subscription.latest_invoice = invoice.id;
  return invoice;
}

/** What `charge_automatically` does within the request. Returns the card's refusal, if any. */
export function chargeAtOnce(account: Account, draft: Invoice): Refusal | undefined {
  const invoice = finalizeInvoice(account, draft);
  if (invoice.status === "paid") return undefined;
  return chargeCard(account, invoice, requireDefaultCard(account, invoice.customer));
}
