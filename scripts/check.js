// Everything that can be checked without running the product.
import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { installPackages } from "./steps/install.js";
import { generateMigration } from "./steps/migrations.js";
import { root, run } from "./steps/run.js";

await installPackages();

run("biome", ["ci", "--error-on-warnings"]);
run("tsc", ["-p", "backend"]);
run("tsc", ["-p", "frontend"]);

const released = join(root, "migrations", "platform");
const copy = mkdtempSync(join(root, "node_modules", ".migrations-"));
cpSync(released, copy, { recursive: true });
generateMigration(relative(root, copy), "check");
const isStale = readdirSync(copy).length !== readdirSync(released).length;
rmSync(copy, { recursive: true });
if (isStale) {
  console.error(
    "The platform's tables have changed. Run `just migration NAME` and commit the result.",
  );
  process.exit(1);
}
