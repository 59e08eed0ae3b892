import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { HttpConnection } from "../../bench/load/http.ts";
import { packagePaths } from "../../src/cli/package-paths.ts";
import type { Order, Weight } from "../probe.ts";
import { waitFor } from "../wait-for.ts";

const root = dirname(packagePaths.manifest);
const NODE_FLAGS = ["--expose-gc", "--require", join(root, ".cache", "soak-probe.cjs")];
const KEPT_LINES = 30;
/** How long every thread gets to answer the probe. */
const WEIGHING_MILLIS = 1500;

/** A `moorage` command as a process that can be killed and started again. */
export class Service {
  /** The last output of each time that it ended without being told to. */
  readonly deaths: string[] = [];
  readonly output: string[] = [];
  #child: ChildProcess | undefined;

  constructor(
    private readonly command: "start" | "engine",
    private readonly port: number,
    private readonly env: NodeJS.ProcessEnv & { DATA_DIR: string },
  ) {}

  get pid(): number | undefined {
    return this.#child?.pid;
  }

  launch(): void {
    const args = [...NODE_FLAGS, join(root, "dist", "moorage.js"), this.command];
    const child = spawn(process.execPath, args, {
      cwd: this.env.DATA_DIR,
      env: { LOG_LEVEL: "warn", RATE_LIMITS: "off", ...this.env },
      stdio: ["ignore", "pipe", "pipe", "ipc"],
    });
    this.#child = child;
    for (const input of [child.stdout, child.stderr]) {
      if (input) createInterface({ input }).on("line", (line) => this.#keep(line));
    }
    child.once("exit", (code, signal) => {
      if (this.#child !== child) return;
      this.#child = undefined;
      this.deaths.push(`it ended with ${signal ?? code}:\n${this.output.join("\n")}`);
    });
  }

  async start(): Promise<void> {
    this.launch();
    await waitFor(`moorage ${this.command}`, async () => !this.#child || (await this.isReady()));
    if (!this.#child) throw new Error(this.deaths.at(-1));
  }

  async isReady(): Promise<boolean> {
    const connection = new HttpConnection(this.port);
    const answer = await connection.json({ path: "/readyz", headers: {} }).catch(() => undefined);
    await connection.close();
    return answer !== undefined;
  }

  /** kill -9. */
  async kill(): Promise<void> {
    const child = this.#child;
    this.#child = undefined;
    if (child?.kill("SIGKILL")) await once(child, "exit");
  }

  signal(signal: "SIGSTOP" | "SIGCONT"): void {
    this.#child?.kill(signal);
  }

  order(order: Order): void {
    this.#child?.send(order, () => {});
  }

  async weighThreads(): Promise<Weight[]> {
    const weights: Weight[] = [];
    const collect = (weight: Weight) => weights.push(weight);
    const child = this.#child?.on("message", collect);
    this.order({ type: "weigh" });
    await sleep(WEIGHING_MILLIS);
    child?.off("message", collect);
    return weights;
  }

  #keep(line: string): void {
    if (this.output.push(line.slice(0, 500)) > KEPT_LINES) this.output.shift();
  }
}
