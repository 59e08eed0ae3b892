import { eventRow, exceedsQuota } from "../event-row.ts";
import type { Commit, CommitResult } from "../store.ts";
import type { Connection } from "./connection.ts";
import type { EventWriter } from "./event-writer.ts";
import { isHostTaken, saveChanges, saveConfig } from "./relay-rows.ts";

/** Every reason to refuse is weighed before the first write, so a refusal needs no rollback. */
export function applyCommit(
  connection: Connection,
  writer: EventWriter,
  relay: number,
  commit: Commit,
): CommitResult {
  const { state, now } = commit;
  const tally = writer.tally(relay);
  if (tally.deleted) return { outcome: "gone" };
  if (state && state.version !== tally.version) return { outcome: "conflict" };
  if (state?.config && isHostTaken(connection, state.config, relay)) {
    return { outcome: "host-taken" };
  }
  const row = commit.event && eventRow(commit.event);
  const replaced = row && writer.examine(relay, row);
  if (typeof replaced === "string") return { outcome: replaced };
  if (row && exceedsQuota(commit, tally, row.size - (replaced?.size ?? 0))) {
    return { outcome: "full" };
  }

  if (replaced) writer.remove(replaced.seq);
  for (const selector of commit.erase ?? []) writer.erase(relay, selector);
  for (const tombstone of commit.tombstones ?? []) writer.bury(relay, tombstone);
  const stored: { seq: number; id: string }[] = [];
  if (row) {
    const isGuest = commit.maxGuestBytes !== undefined;
    stored.push({ seq: writer.insert(relay, row, now, isGuest), id: row.event.id });
  }
  for (const derived of (commit.derived ?? []).map(eventRow)) {
    const older = writer.examine(relay, derived);
    if (typeof older === "string") continue;
    if (older) writer.remove(older.seq);
    stored.push({ seq: writer.insert(relay, derived, now, false), id: derived.event.id });
  }
  if (state) {
    saveChanges(connection, relay, state.changes);
    if (state.config) saveConfig(connection, relay, state.config);
    tally.version += 1;
  }
  return { outcome: "done", version: tally.version, stored };
}
