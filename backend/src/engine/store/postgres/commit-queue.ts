import pg from "pg";
import { Batcher } from "../../threads/batcher.ts";
import type { Commit, CommitResult } from "../store.ts";
import type { RelayCommit } from "./look-ahead.ts";

interface Waiting extends RelayCommit {
  resolve(result: CommitResult): void;
  reject(error: unknown): void;
}

/** This many events of the largest size still fit in one string, here and in PostgreSQL. */
const BATCH_SIZE = 400;

/** SQLSTATE classes for bad data, a broken constraint and a passed limit, and a statement's time. */
const ONE_COMMITS_FAULT = /^(22|23|54|57014)/;

/** Lets the commits of every relay share a transaction, and so one sync to disk. */
export class CommitQueue {
  readonly #batcher = new Batcher<Waiting, undefined>(
    (batch) => this.#settle(batch).then(() => batch.map(() => undefined)),
    { size: BATCH_SIZE, depth: 1 },
  );

  constructor(private readonly commitAll: (batch: RelayCommit[]) => Promise<CommitResult[]>) {}

  add(relay: number, commit: Commit): Promise<CommitResult> {
    return new Promise((resolve, reject) => {
      void this.#batcher.add({ relay, commit, resolve, reject });
    });
  }

  drain(): Promise<void> {
    return this.#batcher.drain();
  }

  /** Each is answered as soon as its own transaction ends, which keeps it in order with the news. */
  async #settle(batch: Waiting[]): Promise<void> {
    try {
      const results = await this.commitAll(batch);
      for (const [index, result] of results.entries()) batch[index]?.resolve(result);
    } catch (error) {
      const isRefused =
        error instanceof pg.DatabaseError && ONE_COMMITS_FAULT.test(`${error.code}`);
      for (const waiting of batch) {
        if (isRefused && batch.length > 1) await this.#settle([waiting]);
        else waiting.reject(error);
      }
    }
  }
}
