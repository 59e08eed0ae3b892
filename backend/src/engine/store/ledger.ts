import type { RelayConfig } from "../relays/config.ts";
import type { Change } from "../relays/records.ts";
import type { EventRow } from "./event-row.ts";
import type { Selector, Tombstone } from "./store.ts";

/** A relay's row, as it stands within the open transaction. */
export interface Tally {
  version: number;
  deleted: number;
  events: number;
  bytes: number;
  guestBytes: number;
}

/** A stored event. */
export interface Kept {
  seq: number;
  size: number;
  id: string;
  created_at: number;
}

/** One transaction of a database, as `applyCommit` needs it. Its reads see its own writes. */
export interface Ledger {
  tally(relay: number): Tally;
  has(relay: number, id: string): boolean;
  buriedUntil(relay: number, key: string): number | undefined;
  atAddress(relay: number, address: string): Kept | undefined;
  isHostTaken(relay: number, config: RelayConfig): boolean;
  /** Gives its seq. */
  insert(relay: number, row: EventRow, seenAt: number, guest: boolean): number;
  remove(seq: number): void;
  erase(relay: number, selector: Selector): void;
  bury(relay: number, tombstone: Tombstone): void;
  saveState(relay: number, changes: Change[], config?: RelayConfig): void;
}

/** For a relay that has no row. */
export function purgedTally(): Tally {
  return { version: 0, deleted: 1, events: 0, bytes: 0, guestBytes: 0 };
}

/** Counts an event in, or with -1 out. */
export function countEvent(tally: Tally, sign: 1 | -1, size: number, guest: boolean): void {
  tally.events += sign;
  tally.bytes += sign * size;
  if (guest) tally.guestBytes += sign * size;
}
