import { index, integer, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";
import { relays } from "../relays/tables.ts";

const relay = () =>
  text()
    .notNull()
    .references(() => relays.id, { onDelete: "cascade" });

/** One row for each key that has ever paid a relay. */
export const memberships = sqliteTable(
  "memberships",
  {
    seq: integer().primaryKey({ autoIncrement: true }),
    relay: relay(),
    pubkey: text().notNull(),
    /** Also the serial of the engine's pass. */
    payments: integer().notNull(),
    total_sats: integer().notNull(),
    last_paid_at: integer().notNull(),
    /** Null means for good. */
    paid_until: integer(),
    /** Since when it has been paid for with no seat to be had. That time is given back. */
    waiting_since: integer(),
  },
  (table) => [uniqueIndex("memberships_member").on(table.relay, table.pubkey)],
);

export type MembershipRow = typeof memberships.$inferSelect;

/** What an open BOLT11 buys and which wallet made it, whatever the owner has changed since. */
export const memberTerms = sqliteTable(
  "member_terms",
  {
    payment_hash: text().primaryKey(),
    relay: relay(),
    pubkey: text().notNull(),
    period_days: integer(),
    sealed_wallet_url: text().notNull(),
  },
  (table) => [index("member_terms_relay").on(table.relay)],
);

export type TermsRow = typeof memberTerms.$inferSelect;
