import { LRUCache } from "lru-cache";
import type { Clock } from "./clock.ts";

export interface Rate {
  /** How many may be taken at once after a quiet spell. */
  burst: number;
  perSecond: number;
}

export class TokenBucket {
  #tokens: number;
  #filledAt: number;

  constructor(
    private readonly rate: Rate,
    private readonly clock: Clock,
  ) {
    this.#tokens = rate.burst;
    this.#filledAt = clock.millis();
  }

  take(count = 1): boolean {
    const now = this.clock.millis();
    const earned = (Math.max(0, now - this.#filledAt) / 1000) * this.rate.perSecond;
    this.#tokens = Math.min(this.rate.burst, this.#tokens + earned);
    this.#filledAt = now;
    if (this.#tokens < count) return false;
    this.#tokens -= count;
    return true;
  }
}

/** A bucket for each key. Past 50,000 keys the least recently seen is forgotten. */
export class TokenBuckets {
  // Bounded by size, since a `max` would allocate every slot up front.
  readonly #buckets = new LRUCache<string, TokenBucket>({
    maxSize: 50_000,
    sizeCalculation: () => 1,
  });

  constructor(
    private readonly rate: Rate,
    private readonly clock: Clock,
  ) {}

  take(key: string, count = 1): boolean {
    let bucket = this.#buckets.get(key);
    if (!bucket) {
      bucket = new TokenBucket(this.rate, this.clock);
      this.#buckets.set(key, bucket);
    }
    return bucket.take(count);
  }
}
