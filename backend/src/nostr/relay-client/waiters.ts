import { within } from "../outbound/deadline.ts";

/** Callers waiting, each for a bounded time, for a value under a key. */
export class Waiters<T> {
  readonly #waiting = new Set<{ key: string; resolve: (value: T | undefined) => void }>();

  async wait(key: string, timeoutMs: number): Promise<T | undefined> {
    const waiter = { key, resolve: (_value: T | undefined) => {} };
    const value = new Promise<T | undefined>((resolve) => {
      waiter.resolve = resolve;
    });
    this.#waiting.add(waiter);
    return within(timeoutMs, value).finally(() => this.#waiting.delete(waiter));
  }

  /** Whether anyone was waiting. */
  resolve(key: string, value: T): boolean {
    const waiters = [...this.#waiting].filter((waiter) => waiter.key === key);
    for (const waiter of waiters) waiter.resolve(value);
    return waiters.length > 0;
  }

  abandon(): void {
    for (const waiter of this.#waiting) waiter.resolve(undefined);
  }
}
