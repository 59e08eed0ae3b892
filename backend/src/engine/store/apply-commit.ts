import { tombstoneKeysOf } from "../events/erasure.ts";
import { type EventRow, eventRow, exceedsQuota, supersedes } from "./event-row.ts";
import type { Kept, Ledger } from "./ledger.ts";
import type { Commit, CommitResult, Unwelcome } from "./store.ts";

/** Why the event is unwelcome, or else the older version that it replaces, if any. */
function examine(ledger: Ledger, relay: number, row: EventRow): Unwelcome | Kept | undefined {
  const { event, address } = row;
  if (ledger.has(relay, event.id)) return "duplicate";
  const forbids = (key: string) => (ledger.buriedUntil(relay, key) ?? -1) >= event.created_at;
  if (tombstoneKeysOf(event).some(forbids)) return "deleted";
  const kept = address === null ? undefined : ledger.atAddress(relay, address);
  return kept && supersedes(kept, event) ? "superseded" : kept;
}

/** Every reason to refuse is weighed before the first write, so a refusal needs no rollback. */
export function applyCommit(ledger: Ledger, relay: number, commit: Commit): CommitResult {
  const { state, now } = commit;
  const tally = ledger.tally(relay);
  if (tally.deleted) return { outcome: "gone" };
  if (state && state.version !== tally.version) return { outcome: "conflict" };
  if (state?.config && ledger.isHostTaken(relay, state.config)) return { outcome: "host-taken" };
  const row = commit.event && eventRow(commit.event);
  const replaced = row && examine(ledger, relay, row);
  if (typeof replaced === "string") return { outcome: replaced };
  if (row && exceedsQuota(commit, tally, row.size - (replaced?.size ?? 0))) {
    return { outcome: "full" };
  }

  if (replaced) ledger.remove(replaced.seq);
  for (const selector of commit.erase ?? []) ledger.erase(relay, selector);
  for (const tombstone of commit.tombstones ?? []) ledger.bury(relay, tombstone);
  const stored: { seq: number; id: string }[] = [];
  if (row) {
    const isGuest = commit.maxGuestBytes !== undefined;
    stored.push({ seq: ledger.insert(relay, row, now, isGuest), id: row.event.id });
  }
  for (const derived of (commit.derived ?? []).map(eventRow)) {
    if (derived.address === null && tally.bytes > (commit.maxNoticeBytes ?? Infinity)) continue;
    const older = examine(ledger, relay, derived);
    if (typeof older === "string") continue;
    if (older) ledger.remove(older.seq);
    stored.push({ seq: ledger.insert(relay, derived, now, false), id: derived.event.id });
  }
  if (state) {
    ledger.saveState(relay, state.changes, state.config);
    tally.version += 1;
  }
  return { outcome: "done", version: tally.version, stored };
}
