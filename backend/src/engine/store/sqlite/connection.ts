import Database from "better-sqlite3";
import { LRUCache } from "lru-cache";
import { pendingMigrations } from "../migrations.ts";

const LONG_LOG_PAGES = 2000;

/** One thread's connection, which prepares each statement once. */
export class Connection {
  readonly db: Database.Database;
  readonly #statements = new LRUCache<string, Database.Statement>({ max: 500 });

  constructor(file: string, mode: "read" | "write") {
    this.db = new Database(file, { readonly: mode === "read" });
    if (mode === "read") {
      // As much as SQLite will map.
      this.db.pragma("mmap_size = 2147418112");
      return;
    }
    this.db.pragma("journal_mode = WAL");
    this.db.pragma("synchronous = FULL");
    this.db.pragma("cache_size = -65536");
    // Each commit touches the same index pages again, so rarer checkpoints copy far less.
    this.db.pragma("wal_autocheckpoint = 16000");
    this.db.pragma("journal_size_limit = 134217728");
  }

  sql<Row = unknown>(text: string): Database.Statement<unknown[], Row>;
  sql(text: string): Database.Statement {
    let statement = this.#statements.get(text);
    if (!statement) {
      statement = this.db.prepare(text);
      this.#statements.set(text, statement);
    }
    return statement;
  }

  /** Pages in the log are slower to read than mapped ones, so a burst's are moved after it. */
  checkpointIfLong(): void {
    const log = this.sql<{ log: number; checkpointed: number }>(
      "PRAGMA wal_checkpoint(NOOP)",
    ).get();
    if (log && log.log - log.checkpointed > LONG_LOG_PAGES)
      this.db.pragma("wal_checkpoint(PASSIVE)");
  }

  /** Runs the folder's SQL files that this database has not yet seen, in order of name. */
  migrate(folder: string): void {
    const migrate = this.db.transaction(() => {
      const applied = Number(this.db.pragma("user_version", { simple: true }));
      const pending = pendingMigrations(folder, applied, this.db.name);
      if (pending.length === 0) return;
      for (const sql of pending) this.db.exec(sql);
      this.db.pragma(`user_version = ${applied + pending.length}`);
    });
    migrate.immediate();
  }
}
