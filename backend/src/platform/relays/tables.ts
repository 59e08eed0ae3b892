import type { PlanId } from "@moorage/spec/plan";
import type { RelayStatus } from "@moorage/spec/relay";
import { sql } from "drizzle-orm";
import { index, integer, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";
import { tenants } from "../tenants/tables.ts";

export const infoFields = ["info_name", "info_icon", "info_description"] as const;
export type InfoField = (typeof infoFields)[number];

const flag = (initial: boolean) => integer({ mode: "boolean" }).notNull().default(initial);

export const relays = sqliteTable(
  "relays",
  {
    seq: integer().primaryKey({ autoIncrement: true }),
    id: text().notNull().unique(),
    tenant: text()
      .notNull()
      .references(() => tenants.pubkey),
    schema: text().notNull(),
    subdomain: text().notNull().unique(),
    plan: text().$type<PlanId>().notNull(),
    status: text().$type<RelayStatus>().notNull(),
    held_by_admin: flag(false),
    stripe_subscription_item_id: text(),
    created_at: integer().notNull(),

    custom_domain: text(),
    custom_domain_verified: flag(false),
    custom_domain_error: text(),
    custom_domain_claimed_at: integer(),

    info_name: text().notNull().default(""),
    info_icon: text().notNull().default(""),
    info_description: text().notNull().default(""),
    policy_public_join: flag(false),
    policy_public_read: flag(false),
    policy_public_write: flag(false),
    policy_member_invites: flag(true),
    policy_strip_signatures: flag(false),
    groups_enabled: flag(true),
    management_enabled: flag(true),
    blossom_enabled: flag(false),
    livekit_enabled: flag(false),
    push_enabled: flag(true),

    member_price_sats: integer(),
    member_period_days: integer(),
    sealed_member_wallet_url: text(),
    admit_domains: text({ mode: "json" }).$type<string[]>().notNull().default([]),
    admit_follows: flag(false),

    /** The relay's own Nostr key. Made here, so that a repeated sync cannot change it. */
    sealed_secret: text().notNull(),
    /** Rises with each change, so that a sync knows whether it sent the latest. */
    revision: integer().notNull().default(0),
    synced: flag(false),
    sync_error: text(),
    /** Managers change these on the engine too, so a sync sends only those changed here. */
    unsent_info: text({ mode: "json" }).$type<InfoField[]>().notNull().default([]),
  },
  (table) => [
    index("relays_tenant").on(table.tenant),
    index("relays_status").on(table.status),
    index("relays_status_plan").on(table.status, table.plan),
    uniqueIndex("relays_verified_domain")
      .on(table.custom_domain)
      .where(sql`custom_domain_verified = 1`),
  ],
);

export type RelayRow = typeof relays.$inferSelect;
