import { setImmediate } from "node:timers/promises";
import type { Logger } from "pino";
import Stripe from "stripe";
import type { Clock } from "../../../nostr/clock.ts";
import type { Account } from "../account.ts";
import { DAY, HOUR, MINUTE } from "../durations.ts";
import type { Delivery, StripeEvent } from "./emit.ts";

export interface Webhook {
  body: string;
  /** The value of the `Stripe-Signature` header. */
  signature: string;
  event: StripeEvent;
}

/** Stands between Stripe and the endpoint. The result says whether the event counts as received. */
export type AroundDelivery = (
  event: StripeEvent,
  deliver: () => Promise<boolean>,
) => boolean | Promise<boolean>;

export interface WebhookOptions {
  /** Signatures carry wall time, since the receiver checks their age against its own clock. */
  wallClock: Clock;
  log: Logger;
  webhookSecret: string;
  webhookUrl?: string;
  /** Used in place of a POST to `webhookUrl`. Resolves to an HTTP status. */
  deliverWebhook?: (webhook: Webhook) => number | Promise<number>;
  aroundDelivery?: AroundDelivery;
}

const RETRY_FOR = 3 * DAY;
const LONGEST_GAP = 12 * HOUR;
const TIMEOUT_MS = 20_000;

/** Sends queued webhooks one at a time, and retries those that fail on billing time. */
export class WebhookSender {
  readonly #account: Account;
  readonly #options: WebhookOptions;
  #stopped = false;
  #sending: Promise<void> | undefined;

  constructor(account: Account, options: WebhookOptions) {
    this.#account = account;
    this.#options = options;
  }

  wake(): void {
    this.#sending ??= this.#sendAllDue();
  }

  async settle(): Promise<void> {
    this.wake();
    while (this.#sending) await this.#sending;
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    await this.#sending;
  }

  async #sendAllDue(): Promise<void> {
    try {
      for (;;) {
        // Requests are answered between deliveries, even where the endpoint is in this process.
        await setImmediate();
        if (this.#stopped) return;
        const next = this.#account.deliveries.firstDue(null);
        if (!next || next.dueAt > this.#account.billingClock.seconds()) return;
        await this.#attempt(next.object);
      }
    } catch (error) {
      this.#options.log.error({ err: error }, "the Stripe simulator could not send webhooks");
    } finally {
      this.#sending = undefined;
    }
  }

  async #attempt(delivery: Delivery): Promise<void> {
    const { store, events, deliveries, billingClock } = this.#account;
    const event = events.get(delivery.event);
    if (!event) return deliveries.delete(delivery.id);
    if (await this.#offer(event)) {
      return store.transaction(() => {
        events.save({ ...event, pending_webhooks: 0 });
        deliveries.delete(delivery.id);
      });
    }
    if (this.#stopped) return;
    const dueAt = billingClock.seconds() + Math.min(MINUTE * 2 ** delivery.failures, LONGEST_GAP);
    if (dueAt > delivery.queuedAt + RETRY_FOR) {
      this.#options.log.warn({ event: event.id }, "the Stripe simulator gave up on a webhook");
      return deliveries.delete(delivery.id);
    }
    deliveries.save({ ...delivery, dueAt, failures: delivery.failures + 1 });
  }

  async #offer(event: StripeEvent): Promise<boolean> {
    const { aroundDelivery, log } = this.#options;
    const deliver = () => this.#deliver(event);
    try {
      return await (aroundDelivery ? aroundDelivery(event, deliver) : deliver());
    } catch (error) {
      log.debug({ err: error, event: event.id }, "a simulated Stripe webhook failed");
      return false;
    }
  }

  async #deliver(event: StripeEvent): Promise<boolean> {
    const { deliverWebhook, webhookSecret, wallClock } = this.#options;
    // Indented like Stripe's, so that a receiver which verifies re-encoded JSON fails here too.
    const body = JSON.stringify(event, null, 2);
    const signature = Stripe.webhooks.generateTestHeaderString({
      payload: body,
      secret: webhookSecret,
      timestamp: wallClock.seconds(),
    });
    const webhook = { body, signature, event };
    const status = await (deliverWebhook ? deliverWebhook(webhook) : this.#post(webhook));
    return status >= 200 && status < 300;
  }

  async #post({ body, signature }: Webhook): Promise<number> {
    const { webhookUrl } = this.#options;
    if (!webhookUrl) return 204;
    const response = await fetch(webhookUrl, {
      method: "POST",
      headers: { "content-type": "application/json", "stripe-signature": signature },
      body,
      redirect: "manual",
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    await response.arrayBuffer();
    return response.status;
  }
}
