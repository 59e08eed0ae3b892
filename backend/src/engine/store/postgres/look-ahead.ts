import type { NostrEvent } from "nostr-tools/core";
import { tombstoneKeysOf } from "../../events/erasure.ts";
import { addressOf } from "../../events/facts.ts";
import { matchesNothing } from "../event-row.ts";
import { prefixOf } from "../indexes.ts";
import type { Kept } from "../ledger.ts";
import type { Commit, Selector, Tombstone } from "../store.ts";
import type { Queries } from "./database.ts";
import { statement } from "./parameters.ts";
import { eventAt, indexedBy, matchesOf } from "./plan.ts";
import { hostOwners } from "./relay-rows.ts";

export interface RelayCommit {
  relay: number;
  commit: Commit;
}

export type KeptRow = Kept & { relay: number; guest: boolean; address: string | null };

export const KEPT_COLUMNS = "e.seq, e.relay, e.id, e.created_at, e.size, e.guest, e.address";

export function eventsOf({ event, derived = [] }: Commit) {
  return event ? [event, ...derived] : derived;
}

/** Such a commit asks the database something that any write before it could change. */
export function mustLead({ erase = [], state }: Commit): boolean {
  return state?.config !== undefined || !erase.every(matchesNothing);
}

/** One look-up by `w.relay` and `w.key` for each distinct pair. */
async function lookUp<Row extends object>(
  db: Queries,
  type: string,
  pairs: [relay: number, key: unknown][],
  select: string,
): Promise<Row[]> {
  if (pairs.length === 0) return [];
  return db.rows<Row>(
    `SELECT found.* FROM (SELECT DISTINCT * FROM unnest($1::integer[], $2::${type}[])) w (relay, key),
      LATERAL (${select} OFFSET 0) found`,
    pairs.map(([relay]) => relay),
    pairs.map(([, key]) => key),
  );
}

function keptBy(index: string, column: string): string {
  return `SELECT ${KEPT_COLUMNS} FROM events e
    WHERE ${indexedBy(index)} AND e.relay = w.relay AND e.${column} = w.key`;
}

async function doomedBy(db: Queries, relay: number, selector: Selector) {
  const rows = await db.rows<KeptRow>(
    ...statement(
      (bind) => `SELECT ${KEPT_COLUMNS}
        FROM (${matchesOf({ relay, selector }, bind)}) doomed, ${eventAt("doomed.seq")}`,
    ),
  );
  return [selector, rows] as const;
}

/**
 * Reads, in one round trip, all that `applyCommit` can ask about a run of commits, of which only
 * the first `mustLead`. Their relays must be locked first.
 */
export async function lookAhead(db: Queries, run: RelayCommit[]) {
  const events = run.flatMap(({ relay, commit }) =>
    eventsOf(commit).map((event) => ({ relay, event })),
  );
  const pairs = (keysOf: (event: NostrEvent) => unknown[]) =>
    events.flatMap(({ relay, event }) =>
      keysOf(event).flatMap((key): [number, unknown][] => (key === null ? [] : [[relay, key]])),
    );
  const erasures = run.flatMap(({ relay, commit: { erase = [] } }) =>
    erase.filter((selector) => !matchesNothing(selector)).map((selector) => ({ relay, selector })),
  );
  const config = run[0]?.commit.state?.config;
  const prefixes = pairs((event) => [prefixOf(event.id)]);
  const addresses = pairs((event) => [addressOf(event)]);
  const [twins, versions, tombstones, seqs, doomed, owners] = await Promise.all([
    lookUp<KeptRow>(db, "bigint", prefixes, keptBy("events_by_id", "prefix")),
    lookUp<KeptRow>(db, "text", addresses, keptBy("replaceable_by_address", "address")),
    lookUp<Tombstone & { relay: number }>(
      db,
      "text",
      pairs(tombstoneKeysOf),
      "SELECT * FROM tombstones WHERE relay = w.relay AND key = w.key",
    ),
    db.rows<{ seq: number }>(
      "SELECT nextval('events_seq_seq') AS seq FROM generate_series(1, $1::integer)",
      events.length,
    ),
    Promise.all(erasures.map(({ relay, selector }) => doomedBy(db, relay, selector))),
    config ? hostOwners(db, config) : [],
  ]);
  return {
    kept: [...twins, ...versions, ...doomed.flatMap(([, rows]) => rows)],
    tombstones,
    freeSeqs: seqs.map(({ seq }) => seq),
    doomed: new Map(doomed),
    hostOwners: owners,
  };
}

export type Findings = Awaited<ReturnType<typeof lookAhead>>;
