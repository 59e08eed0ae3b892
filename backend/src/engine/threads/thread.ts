import { inspect } from "node:util";
import { parentPort, Worker } from "node:worker_threads";
import type { Logger } from "pino";

type Methods<Api> = Record<keyof Api, (...args: never[]) => unknown>;

interface Call {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** The thread stopped, so nobody knows whether a call that it had was carried out. */
export class ThreadCrash extends Error {}

/** Calls into a worker thread, which starts with the first call and again after a crash. */
export class Thread<Api extends Methods<Api>> {
  #worker: Worker | undefined;
  #closed = false;
  #lastCall = 0;
  readonly #calls = new Map<number, Call>();

  constructor(
    private readonly file: string,
    private readonly workerData: unknown,
    private readonly log: Logger,
  ) {}

  call<Name extends keyof Api>(
    method: Name,
    ...args: Parameters<Api[Name]>
  ): Promise<ReturnType<Api[Name]>> {
    return new Promise((resolve, reject) => {
      if (this.#closed) throw new Error("the engine is closed");
      this.#worker ??= this.#start();
      const id = ++this.#lastCall;
      this.#worker.postMessage({ id, method, args });
      this.#calls.set(id, { resolve, reject });
    });
  }

  /** Lets it finish the calls that it has: ending a thread inside native code can abort Node. */
  async close(): Promise<void> {
    this.#closed = true;
    const worker = this.#worker;
    if (!worker) return;
    worker.postMessage("close");
    await new Promise((resolve) => worker.once("exit", resolve));
  }

  #start(): Worker {
    const worker = new Worker(this.file, { workerData: this.workerData });
    let cause: Error | undefined;
    worker.on("message", ({ id, result, error }) => {
      const call = this.#calls.get(id);
      this.#calls.delete(id);
      if (error === undefined) call?.resolve(result);
      else call?.reject(new Error(error));
    });
    worker.on("error", (error: unknown) => {
      // An error of better-sqlite3 crosses threads as a plain object, with its code and no message.
      cause = error instanceof Error ? error : new Error(inspect(error));
    });
    worker.on("exit", () => {
      if (!this.#closed) this.log.error({ err: cause, file: this.file }, "a thread stopped");
      this.#worker = undefined;
      const detail = cause ? `: ${cause.message}` : "";
      for (const call of this.#calls.values()) {
        call.reject(new ThreadCrash(`a thread stopped${detail}`));
      }
      this.#calls.clear();
    });
    return worker;
  }
}

/** The worker's side: answers each call from the method of that name. */
export function serve(api: object): void {
  parentPort?.on("message", (message) => {
    if (message === "close") return parentPort?.close();
    const { id, method, args } = message;
    try {
      parentPort?.postMessage({ id, result: Reflect.get(api, method).apply(api, args) });
    } catch (error) {
      parentPort?.postMessage({ id, error: String(error) });
    }
  });
}
