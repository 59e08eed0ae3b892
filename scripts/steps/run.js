import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Runs a program with the workspace's tools on its PATH, and ends this process if it fails. */
export function run(program, args, { cwd = root, env = {} } = {}) {
  const tools = [cwd, root].map((folder) => join(folder, "node_modules", ".bin"));
  const PATH = [...tools, process.env.PATH].join(delimiter);
  const { status, error } = spawnSync(program, args, {
    cwd,
    env: { ...process.env, PATH, ...env },
    // npm reads the standard output of a package that it is packing.
    stdio: ["inherit", process.env.npm_lifecycle_event === "prepare" ? 2 : 1, 2],
  });
  if (status === 0) return;
  console.error(`${program} ${args.join(" ")} failed${error ? `: ${error.message}` : ""}`);
  process.exit(status ?? 1);
}
