import { sqliteTable, text } from "drizzle-orm/sqlite-core";

/** Single values that the platform keeps about itself. */
export const facts = sqliteTable("facts", {
  name: text().primaryKey(),
  value: text().notNull(),
});
