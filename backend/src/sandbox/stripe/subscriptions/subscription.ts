import type Stripe from "stripe";
import type { Account } from "../account.ts";
import { HOUR } from "../durations.ts";
import { noSuch } from "../errors.ts";
import type { Price } from "../prices.ts";
import type { Period } from "./periods.ts";

export interface SubscriptionItem
  extends Pick<
    Stripe.SubscriptionItem,
    | "id"
    | "object"
    | "created"
    | "current_period_end"
    | "current_period_start"
    | "metadata"
    | "quantity"
    | "subscription"
  > {
  price: Price;
  quantity: number;
}

export type Usage = Pick<SubscriptionItem, "price" | "quantity">;

export interface Subscription
  extends Pick<
    Stripe.Subscription,
    | "id"
    | "object"
    | "billing_cycle_anchor"
    | "billing_mode"
    | "cancel_at"
    | "cancel_at_period_end"
    | "canceled_at"
    | "cancellation_details"
    | "collection_method"
    | "created"
    | "currency"
    | "customer"
    | "days_until_due"
    | "description"
    | "ended_at"
    | "latest_invoice"
    | "livemode"
    | "metadata"
    | "start_date"
    | "status"
    | "test_clock"
    | "trial_end"
    | "trial_start"
  > {
  customer: string;
  items: Stripe.ApiList<SubscriptionItem>;
  latest_invoice: string | null;
  test_clock: string | null;
  internal: {
    period: Period;
    /** By item id: what was last charged for the rest of this period. */
    debited: Record<string, Usage>;
    /** When quantities changed within the last hour. */
    quantityUpdates: number[];
  };
}

export function hasEnded({ status }: Subscription): boolean {
  return status === "canceled" || status === "incomplete_expired";
}

export function subscriptionDueAt(subscription: Subscription): number | null {
  if (hasEnded(subscription)) return null;
  if (subscription.status === "incomplete") return subscription.created + 23 * HOUR;
  return subscription.internal.period.end;
}

/** Stripe answers a second cancellation as if the subscription had never existed. */
export function requireLiveSubscription(account: Account, id: string): Subscription {
  const subscription = account.subscriptions.require(id);
  if (hasEnded(subscription)) throw noSuch("subscription", id);
  return subscription;
}

/** The subscription that a request names beside a customer, who must own it. */
export function requireOwnSubscription(account: Account, customer: string, id: string) {
  const subscription = account.subscriptions.require(id, "subscription");
  if (subscription.customer !== customer) throw noSuch("subscription", id, "subscription");
  return subscription;
}

export function beginPeriod(subscription: Subscription, period: Period): void {
  subscription.internal.period = period;
  subscription.internal.debited = {};
  for (const item of subscription.items.data) {
    item.current_period_start = period.start;
    item.current_period_end = period.end;
  }
}
