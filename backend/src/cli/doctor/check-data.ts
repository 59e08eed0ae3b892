import { accessSync, constants, existsSync } from "node:fs";
import { dirname } from "node:path";
import Sqlite from "better-sqlite3";
import { drizzle } from "drizzle-orm/better-sqlite3";
import { SecretBox } from "../../platform/db/secret-box.ts";
import { dataPaths, modeProblem } from "../data-directory.ts";
import { isSandbox } from "../settings/read-settings.ts";
import type { Settings } from "../settings/settings.ts";
import { type Finding, fail, ok } from "./finding.ts";

function isWritable(path: string): boolean {
  if (!existsSync(path)) return isWritable(dirname(path));
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function opensWith(secret: string, file: string): boolean {
  const client = new Sqlite(file);
  try {
    return new SecretBox(secret).fits(drizzle({ client }));
  } finally {
    client.close();
  }
}

export function checkData(settings: Settings): Finding[] {
  const paths = dataPaths(settings);
  const sandbox = isSandbox(settings);
  const { ENCRYPTION_SECRET: secret } = settings;
  if (!isWritable(paths.root)) {
    return [
      fail(`${paths.root} cannot be written.`, "Give this user the directory, or change DATA_DIR."),
    ];
  }
  const problem = modeProblem(paths, sandbox ? "sandbox" : "real");
  if (problem) return [fail(problem.text, problem.fix)];
  if (
    !sandbox &&
    secret &&
    existsSync(paths.platformDatabase) &&
    !opensWith(secret, paths.platformDatabase)
  ) {
    return [
      fail(
        "ENCRYPTION_SECRET does not open this data.",
        "Put back the one that it was stored with.",
      ),
    ];
  }
  return [ok(`${paths.root} is usable.`)];
}
