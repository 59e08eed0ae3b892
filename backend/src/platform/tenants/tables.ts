import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";

export const tenants = sqliteTable("tenants", {
  seq: integer().primaryKey({ autoIncrement: true }),
  pubkey: text().notNull().unique(),
  sealed_nwc_url: text(),
  nwc_error: text(),
  card_is_set: integer({ mode: "boolean" }).notNull().default(false),
  stripe_customer_id: text().unique(),
  stripe_subscription_id: text(),
  past_due_at: integer(),
  created_at: integer().notNull(),
});

export type TenantRow = typeof tenants.$inferSelect;
