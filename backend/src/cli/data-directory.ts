import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import Sqlite from "better-sqlite3";
import { messageOf, OperatorError } from "./operator-error.ts";
import type { Settings } from "./settings/settings.ts";

export type Mode = "sandbox" | "real";

/** Where the platform keeps things. The engine names its own files inside `root`. */
export function dataPaths({ DATA, DATA_DIR, DATABASE_URL, MEDIA }: Settings) {
  const root = resolve(DATA ?? DATA_DIR);
  return {
    root,
    mode: join(root, "mode"),
    platformDatabase: resolve(DATABASE_URL ?? join(root, "platform.db")),
    media: resolve(MEDIA ?? join(root, "media")),
    sandbox: join(root, "sandbox"),
  };
}

export type DataPaths = ReturnType<typeof dataPaths>;

/** A directory of the other mode is refused, so that play money never meets real money. */
export function modeProblem(paths: DataPaths, mode: Mode) {
  if (!existsSync(paths.mode) || readFileSync(paths.mode, "utf8").trim() === mode) return undefined;
  return mode === "real"
    ? {
        text: `${paths.root} holds a sandbox's data, which a real deployment will not use.`,
        fix: "Set DATA_DIR to another directory.",
      }
    : {
        text: `${paths.root} holds a real deployment's data, which the sandbox will not use.`,
        fix: "Set PUBLIC_URL and its other settings, or another DATA_DIR.",
      };
}

/** Makes and marks a new directory, or checks the mark of an old one. */
export function requireMode(paths: DataPaths, mode: Mode): void {
  try {
    mkdirSync(paths.root, { recursive: true, mode: 0o700 });
    if (!existsSync(paths.mode)) writeFileSync(paths.mode, `${mode}\n`, { flush: true });
  } catch (error) {
    throw new OperatorError(`DATA_DIR cannot be written: ${messageOf(error)}`);
  }
  const problem = modeProblem(paths, mode);
  if (problem) throw new OperatorError(`${problem.text} ${problem.fix}`);
}

/**
 * Holds a database until the returned function is called, unless another process does. It is
 * SQLite's lock on a file of its own, so the system releases it however the process ends.
 */
function tryLock(database: string): (() => void) | undefined {
  mkdirSync(dirname(database), { recursive: true });
  const lock = new Sqlite(`${database}.lock`, { timeout: 500 });
  try {
    lock.pragma("journal_mode = MEMORY");
    lock.exec("BEGIN EXCLUSIVE");
  } catch (error) {
    lock.close();
    if (error instanceof Sqlite.SqliteError && error.code === "SQLITE_BUSY") return undefined;
    throw error;
  }
  return () => lock.close();
}

export function lockPlatformData({ platformDatabase }: DataPaths): () => void {
  const unlock = tryLock(platformDatabase);
  if (unlock) return unlock;
  throw new OperatorError(
    `Another Moorage is already running on ${platformDatabase}. Stop it, or set another DATA_DIR.`,
  );
}

export function lockEngineData(dataDir: string): (() => void) | undefined {
  return tryLock(join(dataDir, "engine.db"));
}
