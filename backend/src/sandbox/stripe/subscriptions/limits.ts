import type { Account } from "../account.ts";
import { DAY, HOUR, MINUTE } from "../durations.ts";
import { Refusal } from "../errors.ts";
import { subscriptionOf } from "../invoices/invoice.ts";
import type { Subscription } from "./subscription.ts";

const INVOICE_LIMITS = [
  { most: 10, seconds: MINUTE, each: "minute" },
  { most: 20, seconds: DAY, each: "day" },
];
const QUANTITY_UPDATES_AN_HOUR = 200;

export function checkInvoiceLimits(account: Account, subscription: Subscription): void {
  const now = account.now(subscription.test_clock);
  const search = { customer: subscription.customer, createdFrom: now - DAY };
  const recent = [...account.invoices.find(search)].filter(
    (invoice) => subscriptionOf(invoice) === subscription.id,
  );
  for (const { most, seconds, each } of INVOICE_LIMITS) {
    const count = recent.filter((invoice) => invoice.created > now - seconds).length;
    if (count >= most) throw tooMany(`${most} new invoices each ${each}`);
  }
}

export function countQuantityUpdate(subscription: Subscription, now: number): void {
  const recent = subscription.internal.quantityUpdates.filter((at) => at > now - HOUR);
  if (recent.length >= QUANTITY_UPDATES_AN_HOUR) {
    throw tooMany(`${QUANTITY_UPDATES_AN_HOUR} quantity updates each hour`);
  }
  subscription.internal.quantityUpdates = [...recent, now];
}

function tooMany(limit: string): Refusal {
  return new Refusal(429, `A subscription is limited to ${limit}.`, { code: "rate_limit" });
}
