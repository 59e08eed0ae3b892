import { LRUCache } from "lru-cache";
import type { Clock } from "../../nostr/clock.ts";
import type { Rate } from "../../nostr/token-bucket.ts";

/** At most 12 + 45 requests in any minute: Coinos refuses the 61st. */
export const WALLET_REQUEST_RATE: Rate = { burst: 12, perSecond: 0.75 };

const LONGEST_WAIT_MS = 15_000;

/** Spaces out the requests to each wallet. The poll leaves half of the burst to urgent ones. */
export class RequestBudget {
  /** When each wallet's budget will be whole again. */
  readonly #wholeAt = new LRUCache<string, number>({ maxSize: 50_000, sizeCalculation: () => 1 });

  constructor(
    private readonly rate: Rate,
    private readonly clock: Clock,
  ) {}

  /** Books a request and gives the milliseconds to wait first, or nothing if the queue is full. */
  book(wallet: string): number | undefined {
    return this.#book(wallet, this.rate.burst, LONGEST_WAIT_MS);
  }

  /** Books a request only if there is one to spare now. */
  bookSpare(wallet: string): boolean {
    return this.#book(wallet, this.rate.burst / 2, 0) !== undefined;
  }

  #book(wallet: string, burst: number, longestWaitMs: number): number | undefined {
    const now = this.clock.millis();
    const gapMs = 1000 / this.rate.perSecond;
    const wholeAt = Math.max(now, this.#wholeAt.get(wallet) ?? now) + gapMs;
    const waitMs = Math.max(0, wholeAt - now - burst * gapMs);
    if (waitMs > longestWaitMs) return undefined;
    this.#wholeAt.set(wallet, wholeAt);
    return waitMs;
  }
}
