/** Shares workers between relays: they take turns, and none holds more than one at a time. */
export class FairPool<Worker> {
  readonly #idle: Worker[];
  readonly #busyRelays = new Set<number>();
  /** In the order of their turns. */
  readonly #queues = new Map<number, ((worker: Worker) => void)[]>();

  constructor(readonly workers: Worker[]) {
    this.#idle = [...workers];
  }

  async run<Result>(relay: number, task: (worker: Worker) => Promise<Result>): Promise<Result> {
    const worker = await new Promise<Worker>((start) => {
      const queue = this.#queues.get(relay) ?? [];
      queue.push(start);
      this.#queues.set(relay, queue);
      this.#dispatch();
    });
    try {
      return await task(worker);
    } finally {
      this.#idle.push(worker);
      this.#busyRelays.delete(relay);
      const queue = this.#queues.get(relay);
      this.#queues.delete(relay);
      if (queue) this.#queues.set(relay, queue);
      this.#dispatch();
    }
  }

  #dispatch() {
    for (const [relay, queue] of this.#queues) {
      if (this.#busyRelays.has(relay)) continue;
      const worker = this.#idle.pop();
      if (!worker) return;
      this.#busyRelays.add(relay);
      queue.shift()?.(worker);
      if (queue.length === 0) this.#queues.delete(relay);
    }
  }
}
