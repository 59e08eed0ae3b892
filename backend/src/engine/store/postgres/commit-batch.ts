import { applyCommit } from "../apply-commit.ts";
import type { CommitResult, News } from "../store.ts";
import type { Transaction } from "./database.ts";
import { LOCK_DIRECTORY } from "./locks.ts";
import { eventsOf, lookAhead, mustLead, type RelayCommit } from "./look-ahead.ts";
import { RunLedger } from "./run-ledger.ts";
import { Tallies } from "./tallies.ts";

function inRuns(batch: RelayCommit[]): RelayCommit[][] {
  const runs: RelayCommit[][] = [];
  for (const item of batch) {
    const last = runs.at(-1);
    if (last && !mustLead(item.commit)) last.push(item);
    else runs.push([item]);
  }
  return runs;
}

function newsOf({ relay, commit }: RelayCommit, result: CommitResult): News[] {
  if (result.outcome !== "done") return [];
  const written = new Map(eventsOf(commit).map((event) => [event.id, event]));
  const events = result.stored.flatMap(({ seq, id }) => {
    const event = written.get(id);
    return event ? { seq, event } : [];
  });
  return [{ type: "commit", key: relay, version: result.version, events }];
}

/**
 * Two round trips: one locks and reads, and the other writes and commits. Each commit that erases
 * or changes a config adds one more.
 */
export async function commitBatch(
  transaction: Transaction,
  batch: RelayCommit[],
  news: News[],
): Promise<CommitResult[]> {
  if (batch.some(({ commit }) => commit.state?.config)) transaction.write(LOCK_DIRECTORY);
  const relays = batch.map(({ relay }) => relay);
  const locking = Tallies.lock(transaction, relays);
  const results: CommitResult[] = [];
  for (const run of inRuns(batch)) {
    const [tallies, found] = await Promise.all([locking, lookAhead(transaction, run)]);
    const ledger = new RunLedger(transaction, tallies, found);
    for (const item of run) {
      const result = applyCommit(ledger, item.relay, item.commit);
      results.push(result);
      news.push(...newsOf(item, result));
    }
    ledger.flush();
  }
  if (news.length > 0) (await locking).save();
  return results;
}
