import { run } from "./run.js";

/** Adds a migration to `folder` for whatever the tables have that its migrations lack. */
export function generateMigration(folder, name) {
  const schema = "backend/src/platform/*/tables.ts";
  run("drizzle-kit", [
    "generate",
    "--dialect=sqlite",
    `--schema=${schema}`,
    `--out=${folder}`,
    `--name=${name}`,
  ]);
}
