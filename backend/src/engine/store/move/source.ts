import { existsSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { pendingMigrations } from "../migrations.ts";

/** Every connection to a WAL database holds a shared lock on it, even while idle. */
function lock(source: Sqlite.Database) {
  try {
    source.pragma("locking_mode = EXCLUSIVE");
    source.exec("BEGIN EXCLUSIVE; ROLLBACK");
  } catch (error) {
    if (!(error instanceof Sqlite.SqliteError) || !error.code.startsWith("SQLITE_BUSY"))
      throw error;
    throw new Error(`${source.name} is in use; stop the engine first`);
  }
}

/** Opens an engine's file for reading, and keeps everything else out of it until it is closed. */
export function openSource(file: string, migrationsDir: string): Sqlite.Database {
  if (!existsSync(file)) throw new Error(`there is no ${file}; check DATA_DIR`);
  const source = new Sqlite(file, { fileMustExist: true, timeout: 500 });
  try {
    lock(source);
    source.pragma("query_only = ON");
    const applied = Number(source.pragma("user_version", { simple: true }));
    if (pendingMigrations(join(migrationsDir, "engine"), applied, file).length > 0) {
      throw new Error(`${file} is from an older version; run this version on it once first`);
    }
    return source;
  } catch (error) {
    source.close();
    throw error;
  }
}
