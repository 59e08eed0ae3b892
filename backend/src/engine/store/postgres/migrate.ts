import { join } from "node:path";
import type pg from "pg";
import { pendingMigrations } from "../migrations.ts";
import { LOCK_SCHEMA } from "./locks.ts";

/** The first with multiranges. */
const OLDEST_VERSION = 14;

async function checkServer(client: pg.Client) {
  const { rows } = await client.query(`
    SELECT current_setting('server_encoding') AS encoding,
      current_setting('server_version_num')::integer / 10000 AS version`);
  const [{ encoding, version }] = rows;
  if (version < OLDEST_VERSION) {
    throw new Error(`the engine needs PostgreSQL ${OLDEST_VERSION} or later, not ${version}`);
  }
  if (encoding !== "UTF8") {
    throw new Error(`the engine needs a database whose encoding is UTF8, not ${encoding}`);
  }
}

/** Nodes that start together take turns, and the later ones find nothing left to do. */
export async function migrate(client: pg.Client, migrationsDir: string): Promise<void> {
  await checkServer(client);
  await client.query(`BEGIN ISOLATION LEVEL READ COMMITTED; ${LOCK_SCHEMA}`);
  await client.query("CREATE TABLE IF NOT EXISTS migrations (number integer PRIMARY KEY)");
  const applied = (await client.query("SELECT number FROM migrations")).rows.length;
  const folder = join(migrationsDir, "engine-postgres");
  for (const [index, sql] of pendingMigrations(folder, applied, "the database").entries()) {
    await client.query(sql);
    await client.query("INSERT INTO migrations VALUES ($1)", [applied + index]);
  }
  await client.query("COMMIT");
}
