import Sqlite from "better-sqlite3";
import { type BetterSQLite3Database, drizzle } from "drizzle-orm/better-sqlite3";
import { migrate } from "drizzle-orm/better-sqlite3/migrator";

/** One synchronous connection, so every query made inside `db.transaction` is part of it. */
export type Database = BetterSQLite3Database & { $client: Sqlite.Database };

export function openDatabase(file: string, migrationsFolder: string): Database {
  const client = new Sqlite(file);
  client.pragma("journal_mode = WAL");
  client.pragma("synchronous = FULL");
  // An admin's search reads whole tables, which this spares a system call a page.
  client.pragma("mmap_size = 268435456");
  const db = drizzle({ client });
  // A migration that rebuilds a table must not set off cascades.
  client.pragma("foreign_keys = OFF");
  migrate(db, { migrationsFolder });
  client.pragma("foreign_keys = ON");
  return db;
}
