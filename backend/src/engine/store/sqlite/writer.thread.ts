import { workerData } from "node:worker_threads";
import type { RelayConfig } from "../../relays/config.ts";
import { serve } from "../../threads/thread.ts";
import { applyCommit } from "../apply-commit.ts";
import { STEP } from "../steps.ts";
import type { Commit, CommitResult } from "../store.ts";
import { addBlob, removeBlob } from "./blob-rows.ts";
import { Connection } from "./connection.ts";
import { EventWriter } from "./event-writer.ts";
import { createRelay, deleteRelay, dropRelay } from "./relay-rows.ts";

const LULL_MILLIS = 200;

const connection = new Connection(workerData.file, "write");
connection.migrate(workerData.migrations);

const afterLull = setTimeout(() => {
  try {
    connection.checkpointIfLong();
  } catch {
    // The log still has it all, and a failing disk will be reported by the next commit.
  }
}, LULL_MILLIS).unref();

function transact<Result>(work: (writer: EventWriter) => Result): Result {
  const transaction = connection.db.transaction(() => {
    const writer = new EventWriter(connection);
    const result = work(writer);
    writer.flush();
    return result;
  });
  const result = transaction.immediate();
  afterLull.refresh();
  return result;
}

/** One sync to disk for the batch. If it fails, each commit is tried alone, to spare the rest. */
function commitAll(batch: [relay: number, commit: Commit][]): (CommitResult | Error)[] {
  try {
    return transact((writer) => batch.map((item) => applyCommit(writer, ...item)));
  } catch (error) {
    if (batch.length === 1) return [new Error(String(error))];
    return batch.flatMap((item) => commitAll([item]));
  }
}

/** Says whether there may be more. */
function removeSome(writer: EventWriter, condition: string, value: number): boolean {
  const select = connection.sql<number>(`SELECT seq FROM events WHERE ${condition} LIMIT ${STEP}`);
  const seqs = select.pluck().all(value);
  for (const seq of seqs) writer.remove(seq);
  return seqs.length === STEP;
}

const api = {
  commitAll,
  createRelay: (id: string, config: RelayConfig) =>
    transact(() => createRelay(connection, id, config)),
  deleteRelay: (id: string) => transact(() => deleteRelay(connection, id)),
  purgeSome: (relay: number) =>
    transact((writer) => {
      if (!writer.tally(relay).deleted) return false;
      if (removeSome(writer, "relay = ?", relay)) return true;
      dropRelay(connection, relay);
      return false;
    }),
  sweepSome: (now: number) => transact((writer) => removeSome(writer, "expires_at <= ?", now)),
  addBlob: (upload: Parameters<typeof addBlob>[2]) =>
    transact((writer) => addBlob(connection, writer.tally(upload.relay), upload)),
  removeBlob: (removal: Parameters<typeof removeBlob>[2]) =>
    transact((writer) => removeBlob(connection, writer.tally(removal.relay), removal)),
  ping: () => transact(() => true),
  close: () => void connection.db.close(),
};

export type WriterApi = typeof api;

serve(api);
