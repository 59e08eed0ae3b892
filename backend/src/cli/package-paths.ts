import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

// This code runs from dist/ once built and from backend/src under the tests.
function findPackageRoot(folder: string): string {
  if (existsSync(join(folder, "dist", "moorage.js"))) return folder;
  if (dirname(folder) === folder) throw new Error("Moorage is not built. Run npm start.");
  return findPackageRoot(dirname(folder));
}

const root = findPackageRoot(dirname(fileURLToPath(import.meta.url)));

/** Where the files that ship beside the code are. */
export const packagePaths = {
  manifest: join(root, "package.json"),
  dashboard: join(root, "dist", "dashboard"),
  threads: join(root, "dist", "threads"),
  migrations: join(root, "migrations"),
};
