import { countEvent } from "../ledger.ts";
import { STEP } from "../steps.ts";
import type { Transaction } from "./database.ts";
import { DELETE_EVENTS } from "./event-rows.ts";
import { KEPT_COLUMNS, type KeptRow } from "./look-ahead.ts";
import { indexedBy } from "./plan.ts";
import { dropRelay } from "./relay-rows.ts";
import { Tallies } from "./tallies.ts";

function remove(transaction: Transaction, tallies: Tallies, rows: KeptRow[]) {
  for (const { relay, size, guest } of rows) countEvent(tallies.of(relay), -1, size, guest);
  const seqs = rows.map(({ seq }) => seq);
  transaction.write(DELETE_EVENTS, seqs);
  tallies.save();
}

/** Says whether there may be more. */
export async function purgeSome(transaction: Transaction, relay: number): Promise<boolean> {
  const tallies = await Tallies.lock(transaction, [relay]);
  if (!tallies.of(relay).deleted) return false;
  const rows = await transaction.rows<KeptRow>(
    `SELECT ${KEPT_COLUMNS} FROM events e WHERE ${indexedBy("events_by_arrival")} AND relay = $1
    ORDER BY seen_at LIMIT ${STEP}`,
    relay,
  );
  remove(transaction, tallies, rows);
  if (rows.length < STEP) dropRelay(transaction, relay);
  return rows.length === STEP;
}

/** Says whether there may be more. */
export async function sweepSome(transaction: Transaction, now: number): Promise<boolean> {
  const expired = await transaction.rows<{ seq: number; relay: number }>(
    `SELECT seq, relay FROM events e WHERE ${indexedBy("events_by_expiry")} AND expires_at <= $1
    ORDER BY expires_at LIMIT ${STEP}`,
    now,
  );
  if (expired.length === 0) return false;
  const relays = expired.map(({ relay }) => relay);
  const tallies = await Tallies.lock(transaction, relays);
  // Every node sweeps, and another may have had the lock first.
  const rows = await transaction.rows<KeptRow>(
    `SELECT ${KEPT_COLUMNS} FROM events e WHERE seq = ANY ($1)`,
    expired.map(({ seq }) => seq),
  );
  remove(transaction, tallies, rows);
  return expired.length === STEP;
}
