import { sql } from "drizzle-orm";
import { index, integer, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";

/** Work still to do. A finished job is deleted, and there is one row for a kind and key. */
export const jobs = sqliteTable(
  "jobs",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    kind: text().notNull(),
    key: text().notNull(),
    run_at_ms: integer().notNull(),
    /** Rises with each request, so that one made during a run is not lost. */
    revision: integer().notNull().default(0),
    /** Waiting out a failure, with no newer request. */
    retrying: integer({ mode: "boolean" }).notNull().default(false),
    attempts: integer().notNull().default(0),
    error: text(),
    failing_since_ms: integer(),
  },
  (table) => [
    uniqueIndex("jobs_subject").on(table.kind, table.key),
    index("jobs_due").on(table.kind, table.retrying, table.run_at_ms),
    index("jobs_failing").on(table.attempts).where(sql`error is not null`),
  ],
);

export type Job = typeof jobs.$inferSelect;
