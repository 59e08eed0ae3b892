import type { Activity, ActivityType } from "@moorage/spec/activity";
import { index, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";

export const activity = sqliteTable(
  "activity",
  {
    seq: integer().primaryKey({ autoIncrement: true }),
    tenant: text().notNull(),
    created_at: integer().notNull(),
    activity_type: text().$type<ActivityType>().notNull(),
    resource_type: text().$type<Activity["resource_type"]>().notNull(),
    resource_id: text().notNull(),
    actor: text(),
  },
  (table) => [index("activity_resource").on(table.resource_id)],
);
