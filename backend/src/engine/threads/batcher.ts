interface Waiting<Item, Result> {
  item: Item;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

export interface BatchOptions {
  /** Items in one batch. */
  size: number;
  /** Batches that may be under way at once. */
  depth: number;
}

/** Gathers items while earlier batches run, so that load makes batches and calm adds no delay. */
export class Batcher<Item, Result> {
  readonly #waiting: Waiting<Item, Result>[] = [];
  readonly #running = new Set<Promise<void>>();
  #scheduled = false;

  /** `run` gives a result, or an error, for each item in order. */
  constructor(
    private readonly run: (items: Item[]) => Promise<(Result | Error)[]>,
    private readonly options: BatchOptions,
  ) {}

  add(item: Item): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ item, resolve, reject });
      if (this.#scheduled) return;
      this.#scheduled = true;
      setImmediate(() => {
        this.#scheduled = false;
        this.#dispatch();
      });
    });
  }

  async drain(): Promise<void> {
    this.#dispatch();
    while (this.#running.size > 0) await Promise.all(this.#running);
  }

  #dispatch() {
    while (this.#waiting.length > 0 && this.#running.size < this.options.depth) {
      const running = this.#settle(this.#waiting.splice(0, this.options.size)).then(() => {
        this.#running.delete(running);
        this.#dispatch();
      });
      this.#running.add(running);
    }
  }

  async #settle(batch: Waiting<Item, Result>[]) {
    try {
      const results = await this.run(batch.map((waiting) => waiting.item));
      for (const [index, result] of results.entries()) {
        if (result instanceof Error) batch[index]?.reject(result);
        else batch[index]?.resolve(result);
      }
    } catch (error) {
      for (const waiting of batch) waiting.reject(error);
    }
  }
}
