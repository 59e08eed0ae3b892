import Stripe from "stripe";
import type { Account } from "../account.ts";
import { present, type Resource } from "../http/present.ts";
import { newId } from "../ids.ts";

export type StripeEvent = Omit<Stripe.EventBase, "account" | "context">;

/** A webhook that has not been acknowledged yet. */
export interface Delivery {
  id: string;
  event: string;
  subject: string;
  queuedAt: number;
  dueAt: number;
  failures: number;
}

/** Records an event and queues its webhook, in the transaction that made the change. */
export function emit(account: Account, type: Stripe.Event["type"], object: Resource): void {
  const event = account.events.save({
    id: newId("evt"),
    object: "event",
    api_version: Stripe.API_VERSION,
    created: account.now(),
    data: { object: present(account, object) },
    livemode: false,
    pending_webhooks: 1,
    request: account.request,
    type,
  });
  const queuedAt = account.billingClock.seconds();
  account.deliveries.save({
    id: newId("delivery"),
    event: event.id,
    subject: subjectOf(type, object),
    queuedAt,
    dueAt: queuedAt,
    failures: 0,
  });
}

export function isWebhookFailing(
  account: Account,
  type: Stripe.Event["type"],
  object: Resource,
): boolean {
  const deliveries = [...account.deliveries.find({ lookup: subjectOf(type, object) })];
  return deliveries.some((delivery) => delivery.failures > 0);
}

function subjectOf(type: string, object: Resource): string {
  return `${type} ${object.id}`;
}
