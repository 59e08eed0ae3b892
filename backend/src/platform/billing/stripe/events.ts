import { eq, lt } from "drizzle-orm";
import type Stripe from "stripe";
import { z } from "zod";
import { readFact, writeFact } from "../../db/facts.ts";
import { BILL_TENANT, type Billing, DAY, HOUR } from "../billing.ts";
import { accounts, stripeEvents } from "../tables.ts";

export const SWEEP_EVENTS = "sweep-stripe-events";

/** What the webhook endpoint must be sent. */
export const STRIPE_EVENT_TYPES = [
  "invoice.created",
  "invoice.finalized",
  "invoice.paid",
  "invoice.payment_failed",
  "invoice.overdue",
  "invoice.voided",
  "invoice.marked_uncollectible",
  "customer.subscription.updated",
  "customer.subscription.deleted",
  "customer.updated",
  "payment_method.attached",
] satisfies Stripe.Event.Type[];

/** About 60 reads a month, however many tenants there are, of an allowance of 10,000. */
const SWEEP_SECONDS = 12 * HOUR;
/** An event can turn up in the list a little after its own time. */
const OVERLAP_SECONDS = HOUR;
/** Stripe lists events for 30 days, and resends them for no longer. */
const KEPT_SECONDS = 30 * DAY;
const SWEPT_AT = "stripe_events_swept_at";

/** The rest of an event follows the endpoint's API version, and may be out of date. */
const Event = z.object({
  id: z.string(),
  type: z.enum(STRIPE_EVENT_TYPES),
  data: z.object({ object: z.object({ id: z.string(), customer: z.string().nullish() }) }),
});

/** Stores an event once, and has the tenant whom it concerns read again. Others are ignored. */
export function noteEvent({ db, clock, queue }: Billing, given: unknown): void {
  const { data: event } = Event.safeParse(given);
  if (!event) return;
  const customer = event.data.object.customer ?? event.data.object.id;
  const account = db.select().from(accounts).where(eq(accounts.customer, customer)).get();
  if (!account) return;
  db.transaction(() => {
    const { changes } = db
      .insert(stripeEvents)
      .values({ id: event.id, type: event.type, customer, received_at: clock.seconds() })
      .onConflictDoNothing()
      .run();
    if (changes > 0) queue.enqueue(BILL_TENANT, account.tenant);
  });
}

/** Finds the events whose webhooks never came, and forgets old ones. Gives its next time. */
export async function sweepEvents(billing: Billing): Promise<number> {
  const { db, clock, queue, stripe } = billing;
  const now = clock.seconds();
  const since = Number(readFact(db, SWEPT_AT) ?? now) - OVERLAP_SECONDS;
  if (since > now - KEPT_SECONDS) {
    const query = { types: STRIPE_EVENT_TYPES, created: { gte: since }, limit: 100 };
    for await (const event of stripe.events.list(query)) noteEvent(billing, event);
  } else {
    db.transaction(() => {
      for (const { tenant } of db.select().from(accounts).all()) queue.enqueue(BILL_TENANT, tenant);
    });
  }
  db.transaction(() => {
    db.delete(stripeEvents)
      .where(lt(stripeEvents.received_at, now - KEPT_SECONDS))
      .run();
    writeFact(db, SWEPT_AT, String(now));
  });
  return now + SWEEP_SECONDS;
}

/** The first sweep covers everything since billing first ran, even if Stripe was down then. */
export function startSweeping({ db, clock, queue }: Billing): void {
  if (readFact(db, SWEPT_AT) === undefined) writeFact(db, SWEPT_AT, String(clock.seconds()));
  queue.enqueue(SWEEP_EVENTS, "all");
}
