import { join } from "node:path";
import type { Logger } from "pino";
import { openSqliteStore } from "./sqlite/sqlite-store.ts";
import type { Store } from "./store.ts";

export interface StoreOptions {
  /** A PostgreSQL database, which any number of nodes may share. */
  databaseUrl?: string;
  dataDir: string;
  threadsDir: string;
  migrationsDir: string;
  log: Logger;
}

export function sqliteFileIn(dataDir: string): string {
  return join(dataDir, "engine.db");
}

export async function openStore(options: StoreOptions): Promise<Store> {
  const { databaseUrl: url, dataDir, migrationsDir, log } = options;
  if (!url) return openSqliteStore({ ...options, file: sqliteFileIn(dataDir) });
  const { openPostgresStore } = await import("./postgres/postgres-store.ts");
  return openPostgresStore({ url, migrationsDir, log });
}
