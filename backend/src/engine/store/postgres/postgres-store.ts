import type { Logger } from "pino";
import { Batcher } from "../../threads/batcher.ts";
import { FairPool } from "../../threads/fair-pool.ts";
import { repeatWhile } from "../steps.ts";
import type { News, RelayStore, Store, Usage } from "../store.ts";
import { blobRows } from "./blob-rows.ts";
import { commitBatch } from "./commit-batch.ts";
import { CommitQueue } from "./commit-queue.ts";
import { withClient } from "./connect.ts";
import { type Database, POOL_SIZE, type Queries } from "./database.ts";
import { purgeSome, sweepSome } from "./erase-some.ts";
import { eventReads } from "./event-reads.ts";
import { migrate } from "./migrate.ts";
import { NewsFeed } from "./news-feed.ts";
import {
  createRelay,
  deleteRelay,
  findDeleted,
  findRelay,
  infoChanges,
  loadState,
} from "./relay-rows.ts";

export interface PostgresOptions {
  url: string;
  migrationsDir: string;
  log: Logger;
}

/** Queries for events leave the rest of the pool to commits and look-ups. */
const READERS = POOL_SIZE - 4;
const READERS_A_RELAY = 3;

interface Parts {
  db: Database;
  readers: FairPool<Database>;
  commits: CommitQueue;
  broadcasts: Batcher<News, undefined>;
}

function relayStore(key: number, { db, readers, commits, broadcasts }: Parts): RelayStore {
  let queries = 0;
  const inTurn: Queries = {
    rows(text, ...values) {
      const lane = key * READERS_A_RELAY + (queries++ % READERS_A_RELAY);
      return readers.run(lane, (reader) => reader.rows(text, ...values));
    },
  };
  return {
    ...eventReads(inTurn, key),
    ...blobRows(db, key),
    load: () => loadState(db, key),
    async version() {
      const text = "SELECT version FROM relays WHERE key = $1 AND NOT deleted";
      return (await db.rows<{ version: number }>(text, key))[0]?.version;
    },
    commit: (commit) => commits.add(key, commit),
    // It follows the news of any state that let it in, so it needs no version of its own.
    broadcast: (event) => broadcasts.add({ type: "commit", key, version: 0, events: [{ event }] }),
    async usage() {
      const [usage] = await db.rows<Usage>("SELECT events, bytes FROM relays WHERE key = $1", key);
      return usage ?? { events: 0, bytes: 0 };
    },
  };
}

function assemble(db: Database, feed: NewsFeed): Parts {
  const broadcastAll = (batch: News[]) =>
    feed.transact(async (_transaction, news) => {
      news.push(...batch);
      return batch.map(() => undefined);
    });
  return {
    db,
    readers: new FairPool(Array.from({ length: READERS }, () => db)),
    commits: new CommitQueue((batch) =>
      feed.transact((transaction, news) => commitBatch(transaction, batch, news)),
    ),
    broadcasts: new Batcher(broadcastAll, { size: 100, depth: 1 }),
  };
}

/** One database for every relay and any number of nodes. */
export async function openPostgresStore(options: PostgresOptions): Promise<Store> {
  const { url, migrationsDir, log } = options;
  await withClient(url, (client) => migrate(client, migrationsDir));
  const feed = new NewsFeed(url, log);
  await feed.connection.open();
  const db = feed.database;
  const parts = assemble(db, feed);

  return {
    relay: (key) => relayStore(key, parts),
    findRelay: (lookup) => findRelay(db, lookup),
    findSchema: (schema) => findRelay(db, { schema }),
    findDeleted: (id) => findDeleted(db, id),
    createRelay: (id, config) => db.transact((transaction) => createRelay(transaction, id, config)),
    deleteRelay: (id) =>
      feed.transact(async (transaction, news) => {
        const key = await deleteRelay(transaction, id);
        if (key !== undefined) news.push({ type: "deleted", key });
        return key;
      }),
    purgeRelay: (key) => repeatWhile(() => db.transact((step) => purgeSome(step, key))),
    infoChanges: (cursor, limit) => infoChanges(db, cursor, limit),
    sweep: (now) => repeatWhile(() => db.transact((step) => sweepSome(step, now))),
    listen(listener) {
      feed.listener = listener;
    },
    async ping() {
      await feed.connection.test();
      // A standby, or a database that has been made read-only, refuses even this.
      await db.rows("DELETE FROM migrations WHERE false");
    },
    async close() {
      await Promise.all([parts.commits.drain(), parts.broadcasts.drain()]);
      await Promise.all([db.close(), feed.connection.close()]);
    },
  };
}
