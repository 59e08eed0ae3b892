import { resolve } from "node:path";
import type { Manifest } from "../backup/manifest.ts";
import { restoreBackup } from "../backup/restore-backup.ts";
import { takeBackup } from "../backup/take-backup.ts";
import { dataPaths } from "../data-directory.ts";
import { loadSettings } from "../settings/read-settings.ts";

function summary({ files }: Manifest): string {
  const megabytes = files.reduce((sum, { bytes }) => sum + bytes, 0) / 1024 ** 2;
  return `${files.length} files (${megabytes.toFixed(1)} MB)`;
}

export async function backup({ out }: { out: string }): Promise<void> {
  const settings = loadSettings("files");
  const manifest = await takeBackup(dataPaths(settings), resolve(out));
  console.log(`Backed up ${summary(manifest)} to ${resolve(out)}.`);
  if (settings.ENCRYPTION_SECRET)
    console.log("Not included: .env. A restore needs its ENCRYPTION_SECRET.");
  if (settings.ENGINE_DATABASE_URL) console.log("Not included: the engine's PostgreSQL database.");
  else if (settings.ZOOID_API_URL)
    console.log("Not included: the separate engine. Back it up where it runs.");
  if (settings.BLOSSOM_S3_BUCKET) console.log("Not included: the media in S3.");
}

export async function restore({ from }: { from: string }): Promise<void> {
  const paths = dataPaths(loadSettings("files"));
  const manifest = await restoreBackup(paths, resolve(from));
  const taken = new Date(manifest.created_at * 1000).toISOString();
  console.log(`Verified and restored ${summary(manifest)} from ${taken} to ${paths.root}.`);
}
