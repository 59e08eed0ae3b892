import type { RelayConfig } from "../../relays/config.ts";
import { hostsOf, labelOf } from "../../relays/hosts.ts";
import type { Change, Collection } from "../../relays/records.ts";
import { type InfoRow, infoPage } from "../info-changes.ts";
import type { InfoChanges, RelayIdentity, RelayLookup, StoredState } from "../store.ts";
import type { Connection } from "./connection.ts";

export function findRelay(connection: Connection, lookup: RelayLookup | { schema: string }) {
  const find = (condition: string, value: string) =>
    connection
      .sql<RelayIdentity>(
        `SELECT key, id FROM relays WHERE ${condition} AND NOT deleted ORDER BY key`,
      )
      .get(value);
  if ("id" in lookup) return find("id = ?", lookup.id);
  if ("label" in lookup) return find("label = ?", lookup.label);
  if ("schema" in lookup) return find("schema = ?", lookup.schema);
  return find("key = (SELECT relay FROM hosts WHERE host = ?)", lookup.host);
}

export function findDeleted(connection: Connection, id: string) {
  return connection
    .sql<{ key: number; config: string }>("SELECT key, config FROM relays WHERE id = ? AND deleted")
    .all(id)
    .map((row): { key: number; config: RelayConfig } => ({
      ...row,
      config: JSON.parse(row.config),
    }));
}

export function loadState(connection: Connection, relay: number): StoredState | undefined {
  const row = connection
    .sql<{ config: string; version: number; lastSeq: number }>(`
      SELECT config, version, (SELECT coalesce(max(seq), 0) FROM events) AS lastSeq
      FROM relays WHERE key = ? AND NOT deleted`)
    .get(relay);
  if (!row) return undefined;
  const records = connection
    .sql<{ collection: Collection; key: string; value: string }>(
      "SELECT collection, key, value FROM records WHERE relay = ?",
    )
    .all(relay)
    .map((record): Change => ({ ...record, value: JSON.parse(record.value) }));
  return { ...row, config: JSON.parse(row.config), records };
}

export function infoChanges(connection: Connection, cursor: number, limit: number): InfoChanges {
  const rows = connection
    .sql<InfoRow>(`
      SELECT seq, id, config FROM info_changes JOIN relays ON key = relay
      WHERE seq > ? AND NOT deleted ORDER BY seq LIMIT +?`)
    .all(cursor, limit);
  return infoPage(rows, cursor);
}

export function isHostTaken(connection: Connection, config: RelayConfig, relay?: number): boolean {
  const owners = hostsOf(config).map((host) => findRelay(connection, { host }));
  return owners.some((owner) => owner && owner.key !== relay);
}

export function saveChanges(connection: Connection, relay: number, changes: Change[]): void {
  const put = connection.sql("INSERT OR REPLACE INTO records VALUES (?, ?, ?, ?)");
  const drop = connection.sql("DELETE FROM records WHERE relay = ? AND collection = ? AND key = ?");
  for (const { collection, key, value } of changes) {
    if (value === null) drop.run(relay, collection, key);
    else put.run(relay, collection, key, JSON.stringify(value));
  }
}

function noteInfoChange(connection: Connection, relay: number) {
  connection.sql("INSERT OR REPLACE INTO info_changes (relay) VALUES (?)").run(relay);
}

export function saveConfig(connection: Connection, relay: number, config: RelayConfig): void {
  const json = JSON.stringify(config);
  const infoDiffers = connection
    .sql(`SELECT 1 FROM relays WHERE key = ? AND config -> 'info' != ? -> 'info'`)
    .get(relay, json);
  if (infoDiffers) noteInfoChange(connection, relay);
  connection
    .sql("UPDATE relays SET config = ?, label = ? WHERE key = ?")
    .run(json, labelOf(config), relay);
  connection.sql("DELETE FROM hosts WHERE relay = ?").run(relay);
  for (const host of hostsOf(config)) {
    connection.sql("INSERT INTO hosts VALUES (?, ?)").run(host, relay);
  }
}

export function createRelay(connection: Connection, id: string, config: RelayConfig) {
  if (findRelay(connection, { id })) return "id";
  if (findRelay(connection, { schema: config.schema })) return "schema";
  if (isHostTaken(connection, config)) return "host";
  const upsert = connection.sql<number>(`
    INSERT INTO relays (id, schema, label, config) VALUES (?, ?, '', '{}')
    ON CONFLICT (schema) DO UPDATE SET id = excluded.id, deleted = 0, version = version + 1
    RETURNING key`);
  const key = Number(upsert.pluck().get(id, config.schema));
  saveConfig(connection, key, config);
  noteInfoChange(connection, key);
  return key;
}

export function deleteRelay(connection: Connection, id: string): number | undefined {
  const key = findRelay(connection, { id })?.key;
  if (key === undefined) return undefined;
  connection.sql("UPDATE relays SET deleted = 1 WHERE key = ?").run(key);
  connection.sql("DELETE FROM hosts WHERE relay = ?").run(key);
  return key;
}

/** The last step of a purge, once the events are gone. */
export function dropRelay(connection: Connection, relay: number): void {
  for (const table of ["records", "tombstones", "blobs", "blob_uploaders", "info_changes"]) {
    connection.sql(`DELETE FROM ${table} WHERE relay = ?`).run(relay);
  }
  connection.sql("DELETE FROM relays WHERE key = ?").run(relay);
}
