import { createHash } from "node:crypto";
import { createReadStream, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import type { DataPaths } from "../data-directory.ts";
import { OperatorError } from "../operator-error.ts";

export const MANIFEST = "manifest.json";
export const PLATFORM_DATABASE = "platform.db";

/** A backup has the default layout, wherever the settings have put the live files. */
export function livePath(paths: DataPaths, path: string): string {
  if (path === PLATFORM_DATABASE) return paths.platformDatabase;
  const [folder, ...rest] = path.split("/");
  return folder === "media" ? join(paths.media, ...rest) : join(paths.root, path);
}

const RelativePath = z
  .string()
  .refine((path) => path.split(/[/\\]/).every((part) => !["", ".", ".."].includes(part)));

/** Written last, so a backup that has one is whole. */
const Manifest = z.object({
  format: z.literal(1),
  version: z.string(),
  created_at: z.int(),
  files: z.array(z.object({ path: RelativePath, bytes: z.int(), sha256: z.string() })).min(1),
});
export type Manifest = z.infer<typeof Manifest>;

export function readManifest(folder: string): Manifest {
  const file = join(folder, MANIFEST);
  if (!existsSync(file)) {
    throw new OperatorError(
      `${folder} has no ${MANIFEST}: it is not a backup, or one that was cut short.`,
    );
  }
  try {
    return Manifest.parse(JSON.parse(readFileSync(file, "utf8")));
  } catch {
    throw new OperatorError(`${file} is damaged, or was written by a newer Moorage.`);
  }
}

export async function measureFile(file: string): Promise<{ bytes: number; sha256: string }> {
  const hash = createHash("sha256");
  let bytes = 0;
  for await (const chunk of createReadStream(file)) {
    hash.update(chunk);
    bytes += chunk.length;
  }
  return { bytes, sha256: hash.digest("hex") };
}

/** A fresh volume holds `lost+found`, which is nobody's data. */
export function holdsData(folder: string): boolean {
  return existsSync(folder) && readdirSync(folder).some((name) => name !== "lost+found");
}
