import Database from "better-sqlite3";
import type { NostrEvent } from "nostr-tools/core";
import { type Filter, matchFilter } from "nostr-tools/filter";
import { isAddressableKind, isReplaceableKind } from "nostr-tools/kinds";
import { tagValue } from "../../nostr/event.ts";

const MAX_RESULTS = 500;
/** Past this the oldest ordinary events go. Relay lists and wallet info always stay. */
const MAX_EVENTS = 20_000;

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS events (
    serial INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    address TEXT UNIQUE,
    kind INTEGER NOT NULL,
    pubkey TEXT NOT NULL,
    created_at INTEGER NOT NULL,
    json TEXT NOT NULL
  );
  CREATE INDEX IF NOT EXISTS events_by_kind ON events (kind, pubkey);`;

// NIP-01: the later version wins, and of two made in one second the lower id.
const INSERT = `
  INSERT INTO events (id, address, kind, pubkey, created_at, json) VALUES (?, ?, ?, ?, ?, ?)
  ON CONFLICT (id) DO NOTHING
  ON CONFLICT (address) DO UPDATE
    SET id = excluded.id, created_at = excluded.created_at, json = excluded.json
    WHERE (excluded.created_at, id) > (created_at, excluded.id)`;

function addressOf(event: NostrEvent): string | null {
  const { kind, pubkey } = event;
  if (isReplaceableKind(kind)) return `${kind}:${pubkey}`;
  return isAddressableKind(kind) ? `${kind}:${pubkey}:${tagValue(event, "d") ?? ""}` : null;
}

/** The sandbox relay's stored events. */
export class EventShelf {
  readonly #db: Database.Database;

  constructor(file: string) {
    this.#db = new Database(file);
    this.#db.pragma("journal_mode = WAL");
    this.#db.exec(SCHEMA);
  }

  /** False if it, or a newer version of it, is here already. */
  add(event: NostrEvent): boolean {
    const { id, kind, pubkey, created_at } = event;
    const { changes, lastInsertRowid } = this.#db
      .prepare(INSERT)
      .run(id, addressOf(event), kind, pubkey, created_at, JSON.stringify(event));
    this.#db
      .prepare("DELETE FROM events WHERE serial <= ? AND +address IS NULL")
      .run(Number(lastInsertRowid) - MAX_EVENTS);
    return changes > 0;
  }

  /** Newest first. */
  find(filter: Filter): NostrEvent[] {
    const narrowed = [
      filter.kinds ? "kind IN (SELECT value FROM json_each(@kinds))" : "1",
      filter.authors ? "pubkey IN (SELECT value FROM json_each(@authors))" : "1",
    ].join(" AND ");
    const rows = this.#db
      .prepare<object, { json: string }>(
        `SELECT json FROM events WHERE ${narrowed} ORDER BY created_at DESC, id`,
      )
      .iterate({ kinds: JSON.stringify(filter.kinds), authors: JSON.stringify(filter.authors) });
    const limit = Math.min(filter.limit ?? MAX_RESULTS, MAX_RESULTS);
    const found: NostrEvent[] = [];
    for (const { json } of rows) {
      if (found.length >= limit) break;
      const event: NostrEvent = JSON.parse(json);
      if (matchFilter(filter, event)) found.push(event);
    }
    return found;
  }

  close(): void {
    this.#db.close();
  }
}
