import { index, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";

/** BOLT11s that are open or were paid. One that is confirmed unpaid is deleted. */
export const bolt11s = sqliteTable(
  "bolt11s",
  {
    payment_hash: text().primaryKey(),
    bolt11: text().notNull(),
    /** Which feature asked for it, and what it pays for there. */
    purpose: text().notNull(),
    subject: text().notNull(),
    /** Names the wallet that made it. Those with one name share a request budget. */
    wallet: text().notNull(),
    amount_sats: integer().notNull(),
    /** The price and the rate, where the price was in dollars. */
    amount_cents: integer(),
    cents_per_bitcoin: integer(),
    created_at: integer().notNull(),
    expires_at: integer().notNull(),
    /** Whether a person has been given it, and so may pay it at any moment. */
    shown: integer({ mode: "boolean" }).notNull().default(false),
    /** How many look-ups in a row the wallet has answered with NOT_FOUND. */
    denials: integer().notNull().default(0),
    settled_at: integer(),
  },
  (table) => [
    index("bolt11s_subject").on(table.purpose, table.subject),
    index("bolt11s_settled").on(table.settled_at),
  ],
);

export type Bolt11Row = typeof bolt11s.$inferSelect;
