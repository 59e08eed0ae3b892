import type { Account } from "../account.ts";
import { addInvoiceItem } from "../invoices/items.ts";
import { pricingOf } from "../invoices/lines.ts";
import { cycleAround, prorate } from "./periods.ts";
import type { Subscription, SubscriptionItem, Usage } from "./subscription.ts";

export const PRORATION_BEHAVIORS = ["always_invoice", "create_prorations", "none"] as const;

/** The items of `these` that `those` lacks, or has with another price or quantity. */
export function differing(these: SubscriptionItem[], those: SubscriptionItem[]) {
  return these.filter((item) => {
    const other = those.find((each) => each.id === item.id);
    return other?.price.id !== item.price.id || other.quantity !== item.quantity;
  });
}

/**
 * Leaves pending invoice items that credit each changed item's whole old quantity and debit its
 * whole new one, from `from` to the end of the period. Stripe does not ask whether it was paid.
 */
export function addProrations(
  account: Account,
  subscription: Subscription,
  change: { before: SubscriptionItem[]; after: SubscriptionItem[]; from: number },
): void {
  if (subscription.status === "trialing") return;
  const { before, after, from } = change;
  const { debited } = subscription.internal;
  for (const item of differing(before, after)) {
    const credited = subscription.billing_mode.type === "classic" ? item : debited[item.id];
    if (credited) addProration(account, subscription, item.id, credited, from, -1);
    delete debited[item.id];
  }
  for (const item of differing(after, before)) {
    addProration(account, subscription, item.id, item, from, 1);
    debited[item.id] = { price: item.price, quantity: item.quantity };
  }
}

function addProration(
  account: Account,
  subscription: Subscription,
  itemId: string,
  { price, quantity }: Usage,
  from: number,
  sign: 1 | -1,
): void {
  if (quantity === 0) return;
  const { period } = subscription.internal;
  const cycle = cycleAround(subscription.billing_cycle_anchor, period.start);
  const what = `${sign < 0 ? "Unused" : "Remaining"} time on ${quantity} × ${price.nickname}`;
  addInvoiceItem(account, account.customers.require(subscription.customer), {
    amount: prorate(sign * price.unit_amount * quantity, cycle, from),
    description: `${what} after ${new Date(from * 1000).toUTCString().slice(5, 16)}`,
    parent: {
      type: "subscription_details",
      subscription_details: { subscription: subscription.id, subscription_item: itemId },
    },
    period: { start: from, end: period.end },
    pricing: pricingOf(price),
    proration: true,
    quantity,
  });
}
