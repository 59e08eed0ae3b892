import type { NostrEvent } from "nostr-tools/core";
import { wordsOf } from "../../events/search-words.ts";
import { tagKeys } from "../../events/tags.ts";
import type { RelayConfig } from "../../relays/config.ts";
import type { Change } from "../../relays/records.ts";
import { type EventRow, matchesNothing } from "../event-row.ts";
import { prefixOf, searchTerm } from "../indexes.ts";
import { countEvent, type Kept, type Ledger, purgedTally, type Tally } from "../ledger.ts";
import type { Selector, Tombstone } from "../store.ts";
import type { Connection } from "./connection.ts";
import { planFor } from "./plan.ts";
import { isHostTaken, saveChanges, saveConfig } from "./relay-rows.ts";
import { usualWayIn } from "./ways-in.ts";

/** Writes events within one transaction, which must end with `flush`. */
export class EventWriter implements Ledger {
  readonly #tallies = new Map<number, Tally>();
  /** FTS5 writes out its buffer whenever another statement opens a savepoint, so these go last. */
  readonly #unindexed = new Map<number, string>();

  constructor(private readonly connection: Connection) {}

  tally(relay: number): Tally {
    let tally = this.#tallies.get(relay);
    if (!tally) {
      const found = this.connection
        .sql<Tally>(`
          SELECT version, deleted, events, bytes, guest_bytes AS guestBytes
          FROM relays WHERE key = ?`)
        .get(relay);
      tally = found ?? purgedTally();
      this.#tallies.set(relay, tally);
    }
    return tally;
  }

  has(relay: number, id: string): boolean {
    const twin = this.connection.sql(
      "SELECT 1 FROM events INDEXED BY events_by_id WHERE relay = ? AND prefix = ? AND id = ?",
    );
    return twin.get(relay, prefixOf(id), id) !== undefined;
  }

  buriedUntil(relay: number, key: string): number | undefined {
    return this.connection
      .sql<number>("SELECT until FROM tombstones WHERE relay = ? AND key = ?")
      .pluck()
      .get(relay, key);
  }

  atAddress(relay: number, address: string): Kept | undefined {
    return this.connection
      .sql<Kept>(`
        SELECT seq, size, id, created_at FROM events INDEXED BY replaceable_by_address
        WHERE relay = ? AND address = ?`)
      .get(relay, address);
  }

  isHostTaken(relay: number, config: RelayConfig): boolean {
    return isHostTaken(this.connection, config, relay);
  }

  insert(relay: number, row: EventRow, seenAt: number, guest: boolean): number {
    const { event, size } = row;
    const prefix = prefixOf(event.id);
    const { lastInsertRowid } = this.connection
      .sql(`
        INSERT INTO events (relay, prefix, author, kind, created_at, seen_at, expires_at, size,
          guest, id, pubkey, address, group_id, audience, json)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`)
      .run(
        [relay, prefix, prefixOf(event.pubkey), event.kind, event.created_at, seenAt],
        [row.expiresAt, size, Number(guest), event.id, event.pubkey],
        [row.address, row.group, row.audience, row.json],
      );
    const seq = Number(lastInsertRowid);
    const insertTag = this.connection.sql("INSERT INTO tags VALUES (?, ?, ?, ?, ?, ?)");
    for (const key of tagKeys(event)) {
      insertTag.run(relay, key, event.created_at, prefix, seq, event.kind);
    }
    const terms = wordsOf(event).map((word) => searchTerm(relay, word));
    if (terms.length > 0) this.#unindexed.set(seq, terms.join(" "));
    countEvent(this.tally(relay), 1, size, guest);
    return seq;
  }

  remove(seq: number): void {
    const { connection } = this;
    const row = connection
      .sql<{ relay: number; size: number; guest: number; json: string }>(
        "DELETE FROM events WHERE seq = ? RETURNING relay, size, guest, json",
      )
      .get(seq);
    if (!row) return;
    const event: NostrEvent = JSON.parse(row.json);
    const deleteTag = connection.sql(
      "DELETE FROM tags WHERE relay = ? AND tag = ? AND created_at = ? AND prefix = ? AND seq = ?",
    );
    for (const key of tagKeys(event)) {
      deleteTag.run(row.relay, key, event.created_at, prefixOf(event.id), seq);
    }
    if (!this.#unindexed.delete(seq)) {
      connection.sql("DELETE FROM search WHERE rowid = ?").run(BigInt(seq));
    }
    countEvent(this.tally(row.relay), -1, row.size, row.guest === 1);
  }

  erase(relay: number, selector: Selector): void {
    if (matchesNothing(selector)) return;
    if (selector.words) this.#indexWords();
    const { from, where, params } = planFor(relay, selector, usualWayIn(selector));
    const select = `SELECT e.seq FROM ${from} WHERE ${where.join(" AND ")}`;
    for (const seq of this.connection.sql<number>(select).pluck().all(params)) this.remove(seq);
  }

  bury(relay: number, { key, until }: Tombstone): void {
    this.connection
      .sql(`
        INSERT INTO tombstones VALUES (?, ?, ?)
        ON CONFLICT DO UPDATE SET until = max(until, excluded.until)`)
      .run(relay, key, until);
  }

  saveState(relay: number, changes: Change[], config?: RelayConfig): void {
    saveChanges(this.connection, relay, changes);
    if (config) saveConfig(this.connection, relay, config);
  }

  flush(): void {
    const update = this.connection.sql(
      "UPDATE relays SET version = ?, events = ?, bytes = ?, guest_bytes = ? WHERE key = ?",
    );
    for (const [relay, { version, events, bytes, guestBytes }] of this.#tallies) {
      update.run(version, events, bytes, guestBytes, relay);
    }
    this.#indexWords();
  }

  #indexWords() {
    const insert = this.connection.sql("INSERT INTO search (rowid, words) VALUES (?, ?)");
    for (const [seq, words] of this.#unindexed) insert.run(BigInt(seq), words);
    this.#unindexed.clear();
  }
}
