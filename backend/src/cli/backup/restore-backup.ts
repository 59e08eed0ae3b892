import { constants, existsSync, mkdirSync, rmSync } from "node:fs";
import { copyFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { DataPaths } from "../data-directory.ts";
import { messageOf, OperatorError } from "../operator-error.ts";
import { holdsData, livePath, type Manifest, measureFile, readManifest } from "./manifest.ts";

async function verify(from: string, { files }: Manifest): Promise<void> {
  const problems = [];
  for (const { path, sha256 } of files) {
    const found = await measureFile(join(from, path)).catch(() => undefined);
    if (found?.sha256 !== sha256)
      problems.push(`  ${path} ${found ? "does not match its checksum" : "is missing"}`);
  }
  if (problems.length > 0) {
    throw new OperatorError(
      ["The backup is damaged, so nothing was restored:", ...problems].join("\n"),
    );
  }
}

export async function restoreBackup(paths: DataPaths, from: string): Promise<Manifest> {
  const taken = existsSync(paths.platformDatabase)
    ? paths.platformDatabase
    : [paths.root, paths.media].find(holdsData);
  if (taken) {
    throw new OperatorError(
      `${taken} already holds data. Move it away, or set DATA_DIR to a new directory.`,
    );
  }
  const manifest = readManifest(from);
  await verify(from, manifest);

  const written = [];
  try {
    for (const { path } of manifest.files) {
      const target = livePath(paths, path);
      mkdirSync(dirname(target), { recursive: true, mode: 0o700 });
      await copyFile(join(from, path), target, constants.COPYFILE_EXCL);
      written.push(target);
    }
  } catch (error) {
    // Half a restore would start, and look like a deployment that had lost its data.
    for (const file of written) rmSync(file);
    throw new OperatorError(`The restore failed, and its files were removed: ${messageOf(error)}`);
  }
  return manifest;
}
