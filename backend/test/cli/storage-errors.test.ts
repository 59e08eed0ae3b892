import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { canLimitFiles } from "../../soak/rig/small-disk.ts";
import { runCommand, temporaryFolder } from "../support/run-moorage.ts";

const command = fileURLToPath(new URL("../../../dist/moorage.js", import.meta.url));

function emptyData() {
  const cwd = temporaryFolder();
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  return { cwd, env: { PATH: process.env.PATH, PORT: "0", ENGINE_PORT: "0", DATA_DIR: cwd } };
}

test.for(["engine.db", "platform.db"])("a start on a damaged %s says so", async (file) => {
  const options = emptyData();
  writeFileSync(join(options.cwd, file), "This is no database. ".repeat(100));
  const { code, stderr } = await runCommand(["start"], options);
  expect(code).toBe(1);
  expect(stderr).toMatch(/^Cannot use the data directory \(SQLITE_NOTADB\).*backup/);
});

test.runIf(canLimitFiles())("a start on a full disk says so", () => {
  const args = ["--fsize=100", process.execPath, command, "engine"];
  const { status, stderr } = spawnSync("prlimit", args, { ...emptyData(), timeout: 50_000 });
  expect(status).toBe(1);
  expect(String(stderr)).toMatch(/^Cannot use the data directory.*has room/);
});
