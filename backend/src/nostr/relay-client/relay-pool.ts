import { unlessAborted } from "../outbound/deadline.ts";
import { OutboundError } from "../outbound/outbound-error.ts";
import { connectRelay, type RelayClientOptions, type RelayConnection } from "./relay-connection.ts";

export interface PoolOptions extends RelayClientOptions {
  /** For connecting, and for each relay's OK or EOSE. */
  timeoutMs: number;
  idleMs: number;
  onIdle?(): void;
}

/** Each task holds a subscription, and relays commonly allow a connection 20. */
const MAX_TASKS = 10;

/** Connections to one peer's relays: opened on demand, shared while busy, closed when idle. */
export class RelayPool {
  readonly #connections = new Map<string, Promise<RelayConnection | string>>();
  readonly #queue = new Set<() => void>();
  #running = 0;
  #idleTimer: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(
    readonly urls: string[],
    readonly options: PoolOptions,
  ) {}

  /** Runs `task` in its turn. Undefined if the signal fires before that comes. */
  async use<T>(signal: AbortSignal, task: () => Promise<T>): Promise<T | undefined> {
    clearTimeout(this.#idleTimer);
    while (this.#running >= MAX_TASKS) {
      if (signal.aborted) return undefined;
      await this.#nextVacancy(signal);
    }
    this.#running++;
    try {
      return await task();
    } finally {
      this.#running--;
      for (const wake of this.#queue) wake();
      this.#closeWhenIdle();
    }
  }

  /** An open connection, or why there is none. */
  async connect(url: string): Promise<RelayConnection | string> {
    const known = this.#connections.get(url);
    const relay = await known;
    if (typeof relay === "string" || relay?.isOpen) return relay;
    if (this.#closed) return "the server is shutting down";
    // Another task may have noticed the loss first, and be dialling already.
    const current = this.#connections.get(url);
    if (current && current !== known) return current;
    const connecting = this.#dial(url);
    this.#connections.set(url, connecting);
    return connecting;
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#idleTimer);
    this.#hangUp();
  }

  async #dial(url: string): Promise<RelayConnection | string> {
    try {
      return await connectRelay(url, this.options, this.options.timeoutMs);
    } catch (error) {
      this.#connections.delete(url);
      return error instanceof OutboundError ? error.message : "a relay could not be reached";
    }
  }

  async #nextVacancy(signal: AbortSignal): Promise<void> {
    let wake = () => {};
    const vacancy = new Promise<void>((resolve) => {
      wake = resolve;
    });
    this.#queue.add(wake);
    await unlessAborted(vacancy, signal);
    this.#queue.delete(wake);
  }

  #closeWhenIdle(): void {
    if (this.#running > 0 || this.#queue.size > 0 || this.#closed) return;
    this.#idleTimer = setTimeout(() => {
      this.#hangUp();
      this.options.onIdle?.();
    }, this.options.idleMs).unref();
  }

  #hangUp(): void {
    for (const connecting of this.#connections.values()) {
      void connecting.then((relay) => typeof relay !== "string" && relay.close());
    }
    this.#connections.clear();
  }
}
