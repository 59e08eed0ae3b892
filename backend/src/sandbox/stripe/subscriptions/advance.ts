import type { Account } from "../account.ts";
import { emit } from "../events/emit.ts";
import { voidInvoice } from "../invoices/close.ts";
import { chargePeriod, draftInvoice } from "./bill.ts";
import { endSubscription } from "./cancel.ts";
import { cycleAround } from "./periods.ts";
import { changeStatus } from "./status.ts";
import { beginPeriod, type Subscription } from "./subscription.ts";

/** What Stripe does when a subscription's time is up. */
export function advanceSubscription(account: Account, subscription: Subscription): void {
  if (subscription.status === "incomplete") expire(account, subscription);
  else if (subscription.cancel_at_period_end) {
    endSubscription(account, subscription, { finalInvoice: true, comment: null });
  } else renew(account, subscription);
}

function expire(account: Account, subscription: Subscription): void {
  changeStatus(account, subscription, "incomplete_expired");
  const invoice = account.invoices.get(subscription.latest_invoice ?? "");
  if (!invoice) return;
  const { internal, pre_payment_credit_notes_amount: credited } = invoice;
  if (!internal.paymentInFlight && credited === 0) voidInvoice(account, invoice);
}

function renew(account: Account, subscription: Subscription): void {
  const { billing_cycle_anchor: anchor, internal } = subscription;
  if (subscription.status === "trialing") subscription.status = "active";
  beginPeriod(subscription, cycleAround(anchor, internal.period.end));
  draftInvoice(account, subscription, "subscription_cycle", chargePeriod(subscription));
  emit(account, "customer.subscription.updated", account.subscriptions.save(subscription));
}
