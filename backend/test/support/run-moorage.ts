import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { freePort } from "./free-port.ts";

const command = fileURLToPath(new URL("../../../dist/moorage.js", import.meta.url));
const children = new Set();
process.on("exit", () => {
  for (const child of children) child.kill("SIGKILL");
});

export function temporaryFolder() {
  return mkdtempSync(join(tmpdir(), "moorage-"));
}

/** The built `moorage` command as a process, with only the environment given. */
export function spawnMoorage(args, { env = {}, cwd }) {
  const child = spawn(process.execPath, [command, ...args], {
    cwd,
    env: { PATH: process.env.PATH, ...env },
  });
  children.add(child);
  const printed = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      printed[stream] += text;
    });
  }
  const ended = once(child, "close").then(([code]) => {
    children.delete(child);
    return { code, ...printed };
  });
  return { child, ended, output: () => printed.stdout + printed.stderr };
}

/** Runs a command that ends by itself, and gives `{code, stdout, stderr}`. */
export function runCommand(args, { input = "", ...options }) {
  const { child, ended } = spawnMoorage(args, options);
  child.stdin.on("error", () => {}).end(input);
  return ended;
}

/** A long-running command, up once `probeUrl` answers at all. */
export async function runService(args, { env, cwd, probeUrl }) {
  let running;
  let earlierOutput = "";
  const service = {
    get pid() {
      return running.child.pid;
    },
    output: () => earlierOutput + running.output(),
    async start(moreEnv = {}) {
      earlierOutput += running?.output() ?? "";
      running = spawnMoorage(args, { env: Object.assign(env, moreEnv), cwd });
      const answers = () =>
        fetch(probeUrl).then(
          (response) => response.arrayBuffer(),
          () => undefined,
        );
      while (!(await answers())) {
        if (!children.has(running.child)) throw new Error(`moorage ended:\n${running.output()}`);
        await sleep(20);
      }
    },
    /** Ends the process and keeps its data. Gives `{code, stdout, stderr}`. */
    halt(signal = "SIGTERM") {
      running.child.kill(signal);
      return running.ended;
    },
    async restart({ signal = "SIGTERM", env: moreEnv = {} } = {}) {
      await service.halt(signal);
      await service.start(moreEnv);
    },
  };
  await service.start();
  return service;
}

/** `moorage start` on free ports in a temporary folder: the sandbox, unless `env` says otherwise. */
export async function runMoorage({ env = {}, dataDir = undefined } = {}) {
  const cwd = temporaryFolder();
  const fullEnv = {
    PORT: String(await freePort()),
    ENGINE_PORT: String(await freePort()),
    DATA_DIR: dataDir ?? join(cwd, "data"),
    RATE_LIMITS: "off",
    ...env,
  };
  const url = `http://127.0.0.1:${fullEnv.PORT}`;
  const service = await runService(["start"], { env: fullEnv, cwd, probeUrl: `${url}/healthz` });
  return Object.assign(service, {
    url,
    cwd,
    env: fullEnv,
    enginePort: Number(fullEnv.ENGINE_PORT),
    dataDir: fullEnv.DATA_DIR,
    async stop() {
      await service.halt();
      rmSync(cwd, { recursive: true, force: true });
    },
  });
}
