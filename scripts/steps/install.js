import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./run.js";
import { whenChanged } from "./when-changed.js";

const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

function pnpm(...args) {
  const home = join(root, ".cache", packageManager);
  const program = join(home, "node_modules", "pnpm", "bin", "pnpm.cjs");
  if (!existsSync(program)) {
    console.error(`Fetching ${packageManager}`);
    // An outer `npm install --global` or `npm pack --dry-run` hands its flags down to this one.
    const flags = ["--no-save", "--no-audit", "--no-fund", "--no-global", "--no-dry-run"];
    run("npm", ["install", "--prefix", home, ...flags, packageManager]);
  }
  run(process.execPath, [program, ...args], { env: { MOORAGE_INSTALLING: "1" } });
}

/** Enough to build. */
export function installPackages() {
  return whenChanged({ stamp: "node_modules/.installed", inputs: ["pnpm-lock.yaml"] }, () =>
    pnpm("install", "--frozen-lockfile", "--ignore-scripts", "--config.confirmModulesPurge=false"),
  );
}

/** Enough to run: the native addons, compiled for this version of Node. */
export async function installAll() {
  await installPackages();
  const addons = ["better-sqlite3", "bcrypto"];
  const inputs = addons.map((addon) => `node_modules/${addon}/package.json`);
  const salt = `${process.platform} ${process.arch} ${process.versions.modules}`;
  await whenChanged({ stamp: "node_modules/.compiled", inputs, salt }, () => {
    console.error("Preparing SQLite and libsecp256k1. Compiling them takes a few minutes, once.");
    pnpm("rebuild", ...addons);
  });
}
