import type Stripe from "stripe";
import type { Clock } from "../../nostr/clock.ts";
import type { Card } from "./customers/cards.ts";
import type { BalanceTransaction, Customer } from "./customers/customer.ts";
import { DAY, HOUR } from "./durations.ts";
import type { Delivery, StripeEvent } from "./events/emit.ts";
import type { StoredAnswer } from "./http/execute.ts";
import type { CreditNote } from "./invoices/credit-notes.ts";
import { type Invoice, invoiceDueAt } from "./invoices/invoice.ts";
import { type InvoiceItem, PENDING } from "./invoices/items.ts";
import type { PortalConfiguration, PortalSession } from "./portal/routes.ts";
import { Collection, type Store } from "./store.ts";
import { type Subscription, subscriptionDueAt } from "./subscriptions/subscription.ts";

export interface AccountSettings {
  billingClock: Clock;
  /** Where the simulator's pages are mounted, as a browser reaches them. */
  pagesUrl: string;
  webhookUrl?: string;
}

/** Everything that one Stripe account holds, as one operation sees it. */
export interface Account extends AccountSettings, ReturnType<typeof openCollections> {
  store: Store;
  /** Billing time, or that of the test clock to which an object belongs. */
  now(testClock?: string | null): number;
  /** The API request that causes the events, if any does. */
  request: Stripe.Event.Request | null;
}

/** Returns a function that opens the account with billing time held still, for one operation. */
export function accountOpener(store: Store, settings: AccountSettings): () => Account {
  const { billingClock, pagesUrl, webhookUrl } = settings;
  const collections = openCollections(store, billingClock);
  return () => {
    const seconds = billingClock.seconds();
    const now = (testClock?: string | null) =>
      testClock ? collections.testClocks.require(testClock).frozen_time : seconds;
    return { ...collections, store, billingClock, pagesUrl, webhookUrl, now, request: null };
  };
}

function openCollections(store: Store, clock: Clock) {
  const owned = ({ customer, created }: { customer: string | null; created: number }) => ({
    customer,
    created,
  });
  return {
    customers: new Collection<Customer>(store, "customer", (customer) => ({
      customer: customer.id,
      created: customer.created,
      lookup: customer.email,
    })),
    balanceTransactions: new Collection<BalanceTransaction>(store, "balance transaction", owned),
    cards: new Collection<Card>(store, "payment method", owned),
    subscriptions: new Collection<Subscription>(store, "subscription", (subscription) => ({
      ...owned(subscription),
      clock: subscription.test_clock,
      dueAt: subscriptionDueAt(subscription),
    })),
    invoices: new Collection<Invoice>(store, "invoice", (invoice) => ({
      ...owned(invoice),
      lookup: invoice.status,
      clock: invoice.test_clock,
      dueAt: invoiceDueAt(invoice),
    })),
    invoiceItems: new Collection<InvoiceItem>(store, "invoice item", (item) => ({
      customer: item.customer,
      created: item.date,
      lookup: item.invoice ?? PENDING,
    })),
    creditNotes: new Collection<CreditNote>(store, "credit note", (note) => ({
      ...owned(note),
      lookup: note.invoice,
    })),
    portalConfigurations: new Collection<PortalConfiguration>(store, "configuration", () => ({})),
    portalSessions: new Collection<PortalSession>(store, "portal session", (session) => ({
      customer: session.customer,
      expiresAt: session.created + HOUR,
    })),
    testClocks: new Collection<Stripe.TestHelpers.TestClock>(store, "test clock", () => ({})),
    events: new Collection<StripeEvent>(store, "event", (event) => ({
      created: event.created,
      expiresAt: clock.seconds() + 30 * DAY,
    })),
    deliveries: new Collection<Delivery>(store, "delivery", (delivery) => ({
      lookup: delivery.subject,
      dueAt: delivery.dueAt,
    })),
    storedAnswers: new Collection<StoredAnswer>(store, "stored answer", () => ({
      expiresAt: clock.seconds() + DAY,
    })),
  };
}
