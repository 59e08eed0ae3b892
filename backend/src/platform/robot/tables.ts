import type { NoticeType } from "@moorage/spec/notice";
import { index, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { NostrEvent } from "nostr-tools/core";

/** What people have been told, and the outbox of its DMs. A recipient need not be a tenant. */
export const notices = sqliteTable(
  "notices",
  {
    seq: integer().primaryKey({ autoIncrement: true }),
    dedupe_key: text().notNull().unique(),
    recipient: text().notNull(),
    type: text().$type<NoticeType>().notNull(),
    text: text().notNull(),
    invoice: text(),
    link: text(),
    created_at: integer().notNull(),
    /** Its DM is still to be delivered. */
    pending: integer({ mode: "boolean" }).notNull(),
    /** Stored before it is first sent, so that a retry is the same event. Dropped at the end. */
    wrap: text({ mode: "json" }).$type<NostrEvent>(),
    /** The time inside the wrap, by which clients order a conversation. */
    dated_at: integer(),
    accepted_by: text({ mode: "json" }).$type<string[]>().notNull().default([]),
    delivered_at: integer(),
    delivery_error: text(),
  },
  (table) => [index("notices_recipient").on(table.recipient)],
);

export type NoticeRow = typeof notices.$inferSelect;
