import type { InvoiceLine, InvoiceStatus, PaidMethod } from "@moorage/spec/invoice";
import { index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Cover, Quantities } from "./ledger/cover.ts";
import type { Intent } from "./ledger/intent.ts";

const flag = () => integer({ mode: "boolean" }).notNull().default(false);
const cents = () => integer().notNull().default(0);

/** What billing knows of a tenant. It comes before the tenant's row, so it has no foreign key. */
export const accounts = sqliteTable("billing_accounts", {
  tenant: text().primaryKey(),
  customer: text().unique(),
  /** The customer's default payment method. */
  card: text(),
  /** The active paid relays. */
  wanted: text({ mode: "json" }).$type<Quantities>().notNull().default({ basic: 0, growth: 0 }),
  cover: text({ mode: "json" }).$type<Cover>(),
  /**
   * Service given but not billed (negative: billed but not given) up to `drift_at`, because Stripe
   * learns of each change late. In cents a month, times seconds.
   */
  drift: integer().notNull().default(0),
  drift_at: integer().notNull(),
  /** Changes gather until then, to share one invoice. */
  batch_until: integer(),
  /** Still to be put on the customer's balance in Stripe. Negative is a credit. */
  balance_due: cents(),
});

export type Account = typeof accounts.$inferSelect;

/** The one write to Stripe that a tenant has under way, stored before the call. */
export const intents = sqliteTable("stripe_intents", {
  tenant: text().primaryKey(),
  idempotency_key: text().notNull(),
  intent: text({ mode: "json" }).$type<Intent>().notNull(),
});

export const invoices = sqliteTable(
  "invoices",
  {
    seq: integer().primaryKey({ autoIncrement: true }),
    id: text().notNull().unique(),
    tenant: text().notNull(),
    customer: text().notNull(),
    subscription: text(),
    number: text(),
    status: text().$type<InvoiceStatus>().notNull(),
    currency: text().notNull(),
    total: cents(),
    /** The sum of its credit notes. */
    credited: cents(),
    amount_due: cents(),
    amount_paid: cents(),
    amount_remaining: cents(),
    period_start: integer().notNull(),
    period_end: integer().notNull(),
    due_date: integer(),
    lines: text({ mode: "json" }).$type<InvoiceLine[]>().notNull(),
    hosted_url: text(),
    created_at: integer().notNull(),

    // The rest is ours, not Stripe's.
    paid_method: text().$type<PaidMethod>(),
    /** When our wallet was paid for it, which Stripe may not know yet. */
    settled_at: integer(),
    /** Overdue ahead of its date, because the subscription was ended from outside. */
    called_in: flag(),
    /** How much of `total` was for relays that have since stopped. */
    stopped: cents(),
    /** Credit for unused time that Stripe has not been given yet. */
    credit_due: cents(),
    /** When the present or next round of collection starts, and the step that it has reached. */
    collect_at: integer(),
    collect_step: text().$type<"wallet" | "card">().notNull().default("wallet"),
    card_is_new: flag(),
    needs_card_action: flag(),
  },
  (table) => [index("invoices_tenant").on(table.tenant), index("invoices_status").on(table.status)],
);

export type InvoiceRow = typeof invoices.$inferSelect;

/** Attempts whose outcome is not known yet. The primary key allows an invoice only one. */
export const attempts = sqliteTable("payment_attempts", {
  invoice: text().primaryKey(),
  method: text().$type<"nwc" | "card">().notNull(),
  /** A card's idempotency key, or the payment hash of a wallet's BOLT11. */
  key: text().notNull(),
  /** The payment method that is charged. */
  card: text(),
  /** Whether the tenant's wallet may have been asked, and whether we have stopped waiting. */
  asked: flag(),
  answered: flag(),
  error: text(),
});

export type Attempt = typeof attempts.$inferSelect;

/** Money that reached the platform's wallet. */
export const payments = sqliteTable(
  "lightning_payments",
  {
    seq: integer().primaryKey({ autoIncrement: true }),
    payment_hash: text().notNull().unique(),
    invoice: text().notNull(),
    tenant: text().notNull(),
    amount: cents(),
    created_at: integer().notNull(),
    /** `received` until Stripe is told; `surplus` while more than was owed waits to be credited. */
    state: text().$type<"received" | "surplus" | "booked">().notNull(),
    surplus: cents(),
  },
  (table) => [index("lightning_payments_tenant").on(table.tenant, table.state)],
);

export type Payment = typeof payments.$inferSelect;

export const collectionCounts = sqliteTable(
  "collection_counts",
  {
    method: text().$type<PaidMethod>().notNull(),
    outcome: text().$type<"paid" | "failed">().notNull(),
    count: integer().notNull(),
  },
  (table) => [primaryKey({ columns: [table.method, table.outcome] })],
);

/** Events already acted on. Only ids are kept: the objects are always read afresh. */
export const stripeEvents = sqliteTable(
  "stripe_events",
  {
    id: text().primaryKey(),
    type: text().notNull(),
    customer: text().notNull(),
    received_at: integer().notNull(),
  },
  (table) => [index("stripe_events_age").on(table.received_at)],
);
