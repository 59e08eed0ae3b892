import { once } from "node:events";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { Logger } from "pino";
import type { EngineSetup } from "./engine-options.ts";
import { explainListenError } from "./listen.ts";
import { packagePaths } from "./package-paths.ts";

const RESTART_PAUSE_MS = 500;
const METRICS_TIMEOUT_MS = 5000;

/**
 * The engine inside `moorage start`. It has a thread of its own, so that its sockets never wait
 * for the platform's synchronous database, and is started again if it crashes.
 */
export class EmbeddedEngine {
  #running: { worker: Worker; ended: Promise<unknown> } | undefined;
  #closed = false;

  constructor(
    private readonly setup: EngineSetup,
    private readonly log: Logger,
  ) {}

  /** Gives the port, which stays the same from then on. */
  async start(): Promise<number> {
    const worker = new Worker(join(packagePaths.threads, "engine.js"), { workerData: this.setup });
    const ended = new Promise((resolve) => worker.once("exit", resolve));
    try {
      [this.setup.port] = await once(worker, "message");
    } catch (error) {
      throw explainListenError("ENGINE_PORT", this.setup.port, error);
    }
    worker.on("error", (error) => this.log.error({ err: error }, "the engine crashed"));
    this.#running = { worker, ended };
    ended.then(() => this.#replace());
    return this.setup.port;
  }

  async metrics(): Promise<string> {
    const worker = this.#running?.worker;
    if (!worker) return "";
    worker.postMessage("metrics");
    const [text] = await once(worker, "message", {
      signal: AbortSignal.timeout(METRICS_TIMEOUT_MS),
    });
    return text;
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#running?.worker.postMessage("close");
    await this.#running?.ended;
  }

  async #replace(): Promise<void> {
    this.#running = undefined;
    while (!this.#closed && !this.#running) {
      await this.start().catch((error) => {
        this.log.error({ err: error }, "the engine could not start again");
        return sleep(RESTART_PAUSE_MS);
      });
    }
  }
}
