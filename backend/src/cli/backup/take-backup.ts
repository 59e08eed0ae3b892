import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { copyFile, open } from "node:fs/promises";
import { dirname, join, posix } from "node:path";
import Sqlite from "better-sqlite3";
import type { DataPaths } from "../data-directory.ts";
import { OperatorError } from "../operator-error.ts";
import { version, wallClock } from "../system.ts";
import {
  holdsData,
  livePath,
  MANIFEST,
  type Manifest,
  measureFile,
  PLATFORM_DATABASE,
} from "./manifest.ts";

/** SQLite's own side files, and dot files, which are uploads still arriving. */
const TRANSIENT = /^\.|\.db(-wal|-shm|-journal|\.lock)$/;

function filesUnder(paths: DataPaths, folder: string): string[] {
  if (!existsSync(livePath(paths, folder))) return [];
  return readdirSync(livePath(paths, folder), { withFileTypes: true })
    .filter(({ name }) => !TRANSIENT.test(name))
    .flatMap((entry) => {
      const path = posix.join(folder, entry.name);
      return entry.isDirectory() ? filesUnder(paths, path) : path;
    });
}

/** Every file that is ours, by its path in a backup, with the platform's database first. */
function dataFiles(paths: DataPaths): string[] {
  const single = [PLATFORM_DATABASE, "engine.db", "mode"];
  return [
    ...single.filter((path) => existsSync(livePath(paths, path))),
    ...filesUnder(paths, "sandbox"),
    ...filesUnder(paths, "media"),
  ];
}

function destination(out: string, path: string): string {
  mkdirSync(dirname(join(out, path)), { recursive: true, mode: 0o700 });
  return join(out, path);
}

async function copyPlainFiles(paths: DataPaths, out: string, copied: Set<string>): Promise<void> {
  for (const path of dataFiles(paths)) {
    if (path.endsWith(".db") || copied.has(path)) continue;
    try {
      await copyFile(livePath(paths, path), destination(out, path));
      copied.add(path);
    } catch (error) {
      // A blob may be deleted while we work.
      if (existsSync(livePath(paths, path))) throw error;
    }
  }
}

/**
 * Read transactions are opened on all the databases in one go, the platform's first. Each copy
 * is then of that moment, and at worst holds a job for work that the others show as done.
 */
async function copyDatabases(paths: DataPaths, out: string, copied: Set<string>): Promise<void> {
  const sources = dataFiles(paths)
    .filter((path) => path.endsWith(".db"))
    .map((path) => ({ path, db: new Sqlite(livePath(paths, path), { fileMustExist: true }) }));
  try {
    for (const { db } of sources) db.exec("BEGIN; SELECT count(*) FROM sqlite_schema");
    for (const { path, db } of sources) {
      await db.backup(destination(out, path), { progress: ({ remainingPages }) => remainingPages });
      copied.add(path);
    }
  } finally {
    for (const { db } of sources) db.close();
  }
}

export async function takeBackup(paths: DataPaths, out: string): Promise<Manifest> {
  if (dataFiles(paths).length === 0) {
    throw new OperatorError(`There is no Moorage data in ${paths.root}. Check DATA_DIR.`);
  }
  if (holdsData(out))
    throw new OperatorError(`${out} is not empty. Give each backup a new directory.`);

  // Media is copied before and after, to have both what was deleted and what was added meanwhile.
  const copied = new Set<string>();
  await copyPlainFiles(paths, out, copied);
  await copyDatabases(paths, out, copied);
  await copyPlainFiles(paths, out, copied);

  const manifest: Manifest = { format: 1, version, created_at: wallClock.seconds(), files: [] };
  for (const path of [...copied].sort()) {
    const file = await open(join(out, path), "r+");
    await file.sync().finally(() => file.close());
    manifest.files.push({ path, ...(await measureFile(join(out, path))) });
  }
  writeFileSync(join(out, MANIFEST), JSON.stringify(manifest, null, 2), { flush: true });
  return manifest;
}
