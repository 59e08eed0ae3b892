import type { RelayConfig } from "../../relays/config.ts";
import type { Change } from "../../relays/records.ts";
import type { EventRow } from "../event-row.ts";
import { countEvent, type Ledger } from "../ledger.ts";
import type { Selector, Tombstone } from "../store.ts";
import type { Transaction } from "./database.ts";
import { DELETE_EVENTS, type EventColumns, eventColumns, INSERT_EVENTS } from "./event-rows.ts";
import type { Findings, KeptRow } from "./look-ahead.ts";
import { saveChanges, saveConfig } from "./relay-rows.ts";
import type { Tallies } from "./tallies.ts";

const scoped = (relay: number, key: string) => `${relay} ${key}`;

/** Plays a run of commits in memory, on what was read ahead. `flush` then writes the net effect. */
export class RunLedger implements Ledger {
  readonly #bySeq = new Map<number, KeptRow>();
  /** By id and by address, which never look alike. */
  readonly #byName = new Map<string, KeptRow>();
  readonly #buried = new Map<string, number>();
  readonly #inserted = new Map<number, EventColumns>();
  readonly #removed: number[] = [];
  readonly #tombstones = new Map<string, Tombstone & { relay: number }>();

  constructor(
    private readonly transaction: Transaction,
    private readonly tallies: Tallies,
    private readonly found: Findings,
  ) {
    for (const kept of found.kept) this.#keep(kept);
    for (const { relay, key, until } of found.tombstones) {
      this.#buried.set(scoped(relay, key), until);
    }
  }

  tally(relay: number) {
    return this.tallies.of(relay);
  }

  has(relay: number, id: string): boolean {
    return this.#byName.has(scoped(relay, id));
  }

  buriedUntil(relay: number, key: string): number | undefined {
    return this.#buried.get(scoped(relay, key));
  }

  atAddress(relay: number, address: string): KeptRow | undefined {
    return this.#byName.get(scoped(relay, address));
  }

  isHostTaken(relay: number): boolean {
    return this.found.hostOwners.some((owner) => owner !== relay);
  }

  insert(relay: number, row: EventRow, seenAt: number, guest: boolean): number {
    const seq = this.found.freeSeqs.shift();
    if (seq === undefined) throw new Error("more events were stored than were read ahead for");
    const columns = eventColumns(row, { seq, relay, seen_at: seenAt, guest });
    this.#inserted.set(seq, columns);
    this.#keep(columns);
    countEvent(this.tally(relay), 1, row.size, guest);
    this.tally(relay).lastSeq = seq;
    return seq;
  }

  remove(seq: number): void {
    const kept = this.#bySeq.get(seq);
    if (!kept) return;
    this.#bySeq.delete(seq);
    this.#byName.delete(scoped(kept.relay, kept.id));
    if (kept.address !== null) this.#byName.delete(scoped(kept.relay, kept.address));
    if (!this.#inserted.delete(seq)) this.#removed.push(seq);
    countEvent(this.tally(kept.relay), -1, kept.size, kept.guest);
  }

  erase(_relay: number, selector: Selector): void {
    for (const { seq } of this.found.doomed.get(selector) ?? []) this.remove(seq);
  }

  bury(relay: number, { key, until }: Tombstone): void {
    const later = Math.max(until, this.buriedUntil(relay, key) ?? until);
    this.#buried.set(scoped(relay, key), later);
    this.#tombstones.set(scoped(relay, key), { relay, key, until: later });
  }

  saveState(relay: number, changes: Change[], config?: RelayConfig): void {
    saveChanges(this.transaction, relay, changes);
    if (config) saveConfig(this.transaction, relay, config);
  }

  flush(): void {
    const { transaction } = this;
    if (this.#removed.length > 0) transaction.write(DELETE_EVENTS, this.#removed);
    if (this.#inserted.size > 0) {
      transaction.write(INSERT_EVENTS, JSON.stringify([...this.#inserted.values()]));
    }
    if (this.#tombstones.size === 0) return;
    transaction.write(
      `INSERT INTO tombstones SELECT * FROM json_populate_recordset(NULL::tombstones, $1)
      ON CONFLICT (relay, key) DO UPDATE SET until = greatest(tombstones.until, excluded.until)`,
      JSON.stringify([...this.#tombstones.values()]),
    );
  }

  #keep(kept: KeptRow) {
    this.#bySeq.set(kept.seq, kept);
    this.#byName.set(scoped(kept.relay, kept.id), kept);
    if (kept.address !== null) this.#byName.set(scoped(kept.relay, kept.address), kept);
  }
}
