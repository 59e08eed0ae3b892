import type { Digest } from "../../engine/store/move/digest.ts";
import { moveToPostgres as move } from "../../engine/store/move/move-to-postgres.ts";
import { sqliteFileIn } from "../../engine/store/open-store.ts";
import { dataPaths } from "../data-directory.ts";
import { messageOf, OperatorError } from "../operator-error.ts";
import { packagePaths } from "../package-paths.ts";
import { loadSettings } from "../settings/read-settings.ts";

function onChecked(table: string, { rows, hex }: Digest) {
  console.log(`${table.padEnd(14)} ${String(rows).padStart(10)} rows  digest ${hex.slice(0, 16)}`);
}

export async function moveToPostgres(): Promise<void> {
  const settings = loadSettings("files");
  const url = settings.ENGINE_DATABASE_URL;
  if (!url) throw new OperatorError("Set ENGINE_DATABASE_URL to the database to move to.");
  const file = sqliteFileIn(dataPaths(settings).root);
  await move({ file, url, migrationsDir: packagePaths.migrations, onChecked }).catch((error) => {
    throw new OperatorError(`The move failed: ${messageOf(error)}.`);
  });
  console.log(`Copied and checked. ${file} is as it was, and media files stay where they are.`);
}
