import Sqlite from "better-sqlite3";

/** Whether the database failed because its disk is full, read-only or broken. */
export function isDiskFailure(error: unknown): boolean {
  return error instanceof Sqlite.SqliteError && /^SQLITE_(FULL|IOERR|READONLY)/.test(error.code);
}
