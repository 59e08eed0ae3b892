import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The SQL of the folder's files that a database has not yet seen, in order of name. */
export function pendingMigrations(folder: string, applied: number, database: string): string[] {
  const files = readdirSync(folder).filter((name) => name.endsWith(".sql"));
  if (applied > files.length) {
    throw new Error(`${database} was written by a newer version of Moorage`);
  }
  return files
    .sort()
    .slice(applied)
    .map((name) => readFileSync(join(folder, name), "utf8"));
}
