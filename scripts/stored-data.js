// Makes this version's sample of stored data afresh. Those of other versions are left alone.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildBackend } from "./steps/build.js";
import { installAll } from "./steps/install.js";
import { root, run } from "./steps/run.js";

await installAll();
await buildBackend();

const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const folder = `backend/test/stored-data/versions/${version}`;
// As deep in backend/ as its sources, so that it finds dist/ and the packages as they do.
const script = "backend/test/.cache/make-stored-data.js";
const { build } = await import("esbuild");
await build({
  absWorkingDir: root,
  entryPoints: ["backend/test/stored-data/make.ts"],
  outfile: script,
  bundle: true,
  format: "esm",
  packages: "external",
  platform: "node",
});
run("node", [script, folder]);
run("biome", ["format", "--write", folder]);
