import { indexKey } from "../../events/tags.ts";
import type { RelayConfig } from "../../relays/config.ts";
import { hostsOf, labelOf } from "../../relays/hosts.ts";
import type { Change } from "../../relays/records.ts";
import { type InfoRow, infoPage } from "../info-changes.ts";
import type { RelayIdentity, RelayLookup, StoredState } from "../store.ts";
import type { Queries, Transaction } from "./database.ts";
import { LOCK_DIRECTORY } from "./locks.ts";

export async function findRelay(db: Queries, lookup: RelayLookup | { schema: string }) {
  const find = async (condition: string, value: string) => {
    // `OFFSET 0` keeps the planner from walking every relay in the order of its key.
    const [oldest] = await db.rows<RelayIdentity>(
      `SELECT * FROM (SELECT key, id FROM relays WHERE ${condition} AND NOT deleted OFFSET 0) found
      ORDER BY key LIMIT 1`,
      value,
    );
    return oldest;
  };
  if ("id" in lookup) return find("id = $1", lookup.id);
  if ("label" in lookup) return find("label = $1", lookup.label);
  if ("schema" in lookup) return find("schema = $1", lookup.schema);
  return find("key = (SELECT relay FROM hosts WHERE host = $1)", lookup.host);
}

export async function findDeleted(db: Queries, id: string) {
  const rows = await db.rows<{ key: number; config: string }>(
    "SELECT key, config FROM relays WHERE id = $1 AND deleted",
    id,
  );
  return rows.map(({ key, config }) => ({ key, config: JSON.parse(config) }));
}

/** One statement, so that the records are those of the version. */
export async function loadState(db: Queries, relay: number): Promise<StoredState | undefined> {
  const [row] = await db.rows<{ config: string; version: number; lastSeq: number; all: string }>(
    `SELECT config, version, last_seq AS "lastSeq", (
      SELECT coalesce(string_agg(change, ',' ORDER BY collection, key), '')
      FROM records WHERE relay = $1) AS all
    FROM relays WHERE key = $1 AND NOT deleted`,
    relay,
  );
  if (!row) return undefined;
  const { config, version, lastSeq, all } = row;
  return { config: JSON.parse(config), version, lastSeq, records: JSON.parse(`[${all}]`) };
}

export async function infoChanges(db: Queries, cursor: number, limit: number) {
  const rows = await db.rows<InfoRow>(
    `SELECT seq, id, config FROM info_changes,
      LATERAL (SELECT id, config FROM relays WHERE key = relay AND NOT deleted OFFSET 0) r
    WHERE seq > $1 ORDER BY seq LIMIT $2`,
    cursor,
    limit,
  );
  return infoPage(rows, cursor);
}

/** The keys of the relays that have any of the config's hosts. */
export async function hostOwners(db: Queries, config: RelayConfig): Promise<number[]> {
  const text = "SELECT relay FROM hosts WHERE host = ANY ($1)";
  return (await db.rows<{ relay: number }>(text, hostsOf(config))).map((row) => row.relay);
}

export function recordColumns(relay: number, { collection, key, value }: Change) {
  const change = value === null ? null : JSON.stringify({ collection, key, value });
  return { relay, collection, key: indexKey(key), change };
}

export function saveChanges(transaction: Transaction, relay: number, changes: Change[]): void {
  if (changes.length === 0) return;
  const rows = changes.map((change) => recordColumns(relay, change));
  // A statement may touch a row only once.
  const latest = new Map(rows.map((row) => [`${row.collection}:${row.key}`, row]));
  transaction.write(
    `WITH given AS (SELECT * FROM json_populate_recordset(NULL::records, $1)), dropped AS (
      DELETE FROM records WHERE ctid = ANY (ARRAY(
        SELECT (
          SELECT ctid FROM records r
          WHERE r.relay = given.relay AND r.collection = given.collection AND r.key = given.key)
        FROM given WHERE change IS NULL))
    )
    INSERT INTO records SELECT * FROM given WHERE change IS NOT NULL
    ON CONFLICT (relay, collection, key) DO UPDATE SET change = excluded.change`,
    JSON.stringify([...latest.values()]),
  );
}

/** Needs `LOCK_DIRECTORY`. */
export function saveConfig(transaction: Transaction, relay: number, config: RelayConfig): void {
  // PostgreSQL's JSON functions refuse a NUL in a name, so the info is looked for as text.
  transaction.write(
    `INSERT INTO info_changes (relay) SELECT key FROM relays WHERE key = $1 AND strpos(config, $2) = 0
    ON CONFLICT (relay) DO UPDATE SET seq = excluded.seq`,
    relay,
    `"info":${JSON.stringify(config.info)}`,
  );
  transaction.write(
    "UPDATE relays SET config = $2, label = $3 WHERE key = $1",
    ...[relay, JSON.stringify(config), labelOf(config)],
  );
  transaction.write("DELETE FROM hosts WHERE relay = $1", relay);
  transaction.write("INSERT INTO hosts SELECT unnest($2::text[]), $1", relay, hostsOf(config));
}

export async function createRelay(transaction: Transaction, id: string, config: RelayConfig) {
  transaction.write(LOCK_DIRECTORY);
  const [sameId, sameSchema, owners] = await Promise.all([
    findRelay(transaction, { id }),
    findRelay(transaction, { schema: config.schema }),
    hostOwners(transaction, config),
  ]);
  if (sameId) return "id";
  if (sameSchema) return "schema";
  if (owners.length > 0) return "host";
  const [row] = await transaction.rows<{ key: number }>(
    `INSERT INTO relays (id, schema, label, config) VALUES ($1, $2, '', '{}')
    ON CONFLICT (schema)
    DO UPDATE SET id = excluded.id, config = '{}', deleted = false, version = relays.version + 1
    RETURNING key`,
    id,
    config.schema,
  );
  const key = Number(row?.key);
  saveConfig(transaction, key, config);
  return key;
}

export async function deleteRelay(transaction: Transaction, id: string) {
  transaction.write(LOCK_DIRECTORY);
  const [row] = await transaction.rows<{ key: number }>(
    "UPDATE relays SET deleted = true WHERE id = $1 AND NOT deleted RETURNING key",
    id,
  );
  if (row) transaction.write("DELETE FROM hosts WHERE relay = $1", row.key);
  return row?.key;
}

/** The last step of a purge, once the events are gone. */
export function dropRelay(transaction: Transaction, relay: number): void {
  for (const table of ["records", "tombstones", "blobs", "blob_uploaders", "info_changes"]) {
    transaction.write(`DELETE FROM ${table} WHERE relay = $1`, relay);
  }
  transaction.write("DELETE FROM relays WHERE key = $1", relay);
}
