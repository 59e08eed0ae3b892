import type { Account } from "../account.ts";
import { emit } from "../events/emit.ts";
import { type Invoice, subscriptionOf } from "../invoices/invoice.ts";
import { hasEnded, type Subscription } from "./subscription.ts";

type Status = Subscription["status"];

export function changeStatus(account: Account, subscription: Subscription, status: Status): void {
  if (subscription.status === status) return;
  const changed = account.subscriptions.save({ ...subscription, status });
  emit(account, "customer.subscription.updated", changed);
}

/** Only the latest invoice counts, so an `active` subscription can have older ones unpaid. */
export function reviewSubscription(account: Account, changed: Invoice): void {
  const subscription = account.subscriptions.get(subscriptionOf(changed) ?? "");
  if (!subscription || hasEnded(subscription) || subscription.status === "trialing") return;
  const latest = latestStandingInvoice(account, subscription);
  changeStatus(account, subscription, statusAfter(subscription.status, latest));
}

function statusAfter(status: Status, latest: Invoice | undefined): Status {
  if (status === "incomplete" && !latest) return "incomplete_expired";
  if (latest?.status !== "open") return "active";
  const isLate =
    latest.collection_method === "send_invoice" ? latest.internal.dueDatePassed : latest.attempted;
  return isLate && status === "active" ? "past_due" : status;
}

function latestStandingInvoice(account: Account, subscription: Subscription): Invoice | undefined {
  for (const invoice of account.invoices.find({ customer: subscription.customer })) {
    const isStanding = invoice.status !== "draft" && invoice.status !== "void";
    if (isStanding && subscriptionOf(invoice) === subscription.id) return invoice;
  }
  return undefined;
}
