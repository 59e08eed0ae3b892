import { mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Logger } from "pino";
import { Batcher } from "../../threads/batcher.ts";
import { FairPool } from "../../threads/fair-pool.ts";
import { Thread, ThreadCrash } from "../../threads/thread.ts";
import { repeatWhile } from "../steps.ts";
import type { Commit, CommitResult, News, RelayStore, Selector, Store, Usage } from "../store.ts";
import { getBlob, listBlobs } from "./blob-rows.ts";
import { Connection } from "./connection.ts";
import { EventReader, QUICK_BUDGET } from "./event-reader.ts";
import { findDeleted, findRelay, infoChanges, loadState } from "./relay-rows.ts";
import type { WriterApi } from "./writer.thread.ts";

export interface SqliteOptions {
  file: string;
  threadsDir: string;
  migrationsDir: string;
  log: Logger;
}

interface Parts {
  connection: Connection;
  inline: EventReader;
  readers: FairPool<Thread<EventReader>>;
  writer: Thread<WriterApi>;
  commits: Batcher<[number, Commit], CommitResult>;
}

/** Some work is not paid for by the row: full-text matching, and probing long lists of values. */
function mayRunInline({ words, ids, authors, kinds, tags = {} }: Selector): boolean {
  const lengths = [ids, authors, kinds, ...Object.values(tags)].map((list) => list?.length ?? 1);
  return !words && lengths.reduce((product, length) => product * length) <= QUICK_BUDGET;
}

function relayStore(key: number, parts: Parts): RelayStore {
  const { connection, inline, readers, writer, commits } = parts;
  const inThread: Thread<EventReader>["call"] = (method, ...args) =>
    readers.run(key, (reader) => reader.call(method, ...args));
  return {
    load: async () => connection.db.transaction(() => loadState(connection, key))(),
    async version() {
      const text = "SELECT version FROM relays WHERE key = ? AND NOT deleted";
      return connection.sql<number>(text).pluck().get(key);
    },
    commit: (commit) => commits.add([key, commit]),
    // One process has the file, so there is no other node to tell.
    broadcast: async () => {},
    async query(selector, limit, reading) {
      const page = { relay: key, selector, limit, view: reading.view, now: reading.now };
      const hits = mayRunInline(selector) && inline.queryWithin(QUICK_BUDGET, page);
      return hits || inThread("query", key, selector, limit, reading);
    },
    read: (seqs) => inThread("read", key, seqs),
    count: (selectors, reading) => inThread("count", key, selectors, reading),
    listIds: (selector, limit, reading) => inThread("listIds", key, selector, limit, reading),
    scan: (after, limit, now) => inThread("scan", key, after, limit, now),
    eventsPerDay: (since) => inThread("eventsPerDay", key, since),
    async usage() {
      const usage = connection.sql<Usage>("SELECT events, bytes FROM relays WHERE key = ?");
      return usage.get(key) ?? { events: 0, bytes: 0 };
    },
    getBlob: async (hash) => getBlob(connection, key, hash),
    listBlobs: async (query) => listBlobs(connection, key, query),
    addBlob: (blob, by, maxBytes) => writer.call("addBlob", { relay: key, blob, by, maxBytes }),
    removeBlob: (hash, by) => writer.call("removeBlob", { relay: key, hash, by }),
  };
}

/** One file for every relay: a writer thread, two reader threads, and quick reads in place. */
export async function openSqliteStore(options: SqliteOptions): Promise<Store> {
  const { file, threadsDir, log } = options;
  mkdirSync(dirname(file), { recursive: true });
  const migrations = join(options.migrationsDir, "engine");
  const writer = new Thread<WriterApi>(join(threadsDir, "writer.js"), { file, migrations }, log);
  await writer.call("ping");

  let listener: ((news: News) => void) | undefined;
  const commitAll = (batch: [number, Commit][]) =>
    writer.call("commitAll", batch).catch((error) => {
      if (error instanceof ThreadCrash) listener?.({ type: "missed" });
      throw error;
    });
  const commits = new Batcher<[number, Commit], CommitResult>(commitAll, { size: 1000, depth: 1 });
  const connection = new Connection(file, "read");
  const reader = () => new Thread<EventReader>(join(threadsDir, "reader.js"), { file }, log);
  const readers = new FairPool([reader(), reader()]);
  const parts = { connection, inline: new EventReader(connection), readers, writer, commits };

  return {
    relay: (key) => relayStore(key, parts),
    findRelay: async (lookup) => findRelay(connection, lookup),
    findSchema: async (schema) => findRelay(connection, { schema }),
    findDeleted: async (id) => findDeleted(connection, id),
    createRelay: (id, config) => writer.call("createRelay", id, config),
    deleteRelay: (id) => writer.call("deleteRelay", id),
    purgeRelay: (key) => repeatWhile(() => writer.call("purgeSome", key)),
    infoChanges: async (cursor, limit) => infoChanges(connection, cursor, limit),
    sweep: (now) => repeatWhile(() => writer.call("sweepSome", now)),
    listen(next) {
      listener = next;
    },
    ping: async () => void (await writer.call("ping")),
    async close() {
      await commits.drain();
      await Promise.all(readers.workers.map((thread) => thread.close()));
      connection.db.close();
      await writer.call("close");
      await writer.close();
    },
  };
}
