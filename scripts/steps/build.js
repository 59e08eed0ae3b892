import { rmSync } from "node:fs";
import { basename, join } from "node:path";
import { root, run } from "./run.js";
import { filesUnder, whenChanged } from "./when-changed.js";

const sharedInputs = ["spec/src", "pnpm-lock.yaml", "package.json", "scripts/steps/build.js"];

const forNode = {
  absWorkingDir: root,
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  external: ["better-sqlite3", "bcrypto"],
  // Bundled CommonJS packages still call require() for Node's own modules.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
};

/** One bundle for the command, and one in dist/threads for each `*.thread.ts`. */
export function buildBackend() {
  const inputs = ["backend/src", ...sharedInputs];
  return whenChanged({ stamp: "dist/.backend", inputs }, async () => {
    const { build } = await import("esbuild");
    const threads = filesUnder(join(root, "backend/src"))
      .filter((file) => file.endsWith(".thread.ts"))
      .map((file) => ({ in: file, out: `threads/${basename(file, ".thread.ts")}` }));
    rmSync(join(root, "dist/chunks"), { recursive: true, force: true });
    await build({
      ...forNode,
      entryPoints: [{ in: "backend/src/cli/moorage.ts", out: "moorage" }, ...threads],
      outdir: "dist",
      chunkNames: "chunks/[name]-[hash]",
      splitting: true,
    });
  });
}

/** Outside dist/, since it does not ship. */
export async function buildBenchmark() {
  const { build } = await import("esbuild");
  await build({ ...forNode, entryPoints: ["backend/bench/main.ts"], outfile: ".cache/bench.js" });
}

export async function buildSoak() {
  const { build } = await import("esbuild");
  await build({ ...forNode, entryPoints: ["backend/soak/main.ts"], outfile: ".cache/soak.js" });
  // Node loads a `--require` into every worker thread, and that takes CommonJS.
  const probe = { entryPoints: ["backend/soak/probe.ts"], outfile: ".cache/soak-probe.cjs" };
  await build({ ...forNode, ...probe, format: "cjs", banner: {} });
}

export function buildDashboard() {
  const own = ["src", "public", "index.html", "vite.config.ts"].map((path) => `frontend/${path}`);
  return whenChanged({ stamp: "dist/.dashboard", inputs: [...own, ...sharedInputs] }, () =>
    run("vite", ["build", "--logLevel", "warn"], { cwd: join(root, "frontend") }),
  );
}

export async function buildAll() {
  await buildBackend();
  await buildDashboard();
}
