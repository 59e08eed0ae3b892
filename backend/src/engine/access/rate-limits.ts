import type { Clock } from "../../nostr/clock.ts";
import { TokenBucket, TokenBuckets } from "../../nostr/token-bucket.ts";

const RATES = {
  /** Messages on one connection. */
  connection: { burst: 3000, perSecond: 300 },
  /** Messages from one address, over all its connections. */
  messages: { burst: 10_000, perSecond: 1000 },
  /** New connections and HTTP requests from one address. */
  visits: { burst: 1000, perSecond: 50 },
  /** Attempts to join by a code, from one address. */
  guesses: { burst: 100, perSecond: 0.5 },
  /** Signature checks for one relay's members, and for its strangers. */
  writes: { burst: 20_000, perSecond: 2000 },
};

type Shared = Exclude<keyof typeof RATES, "connection">;

export interface RateLimits {
  /** Whether one more may go ahead. */
  allows(what: Shared, key: string): boolean;
  forConnection(): { take(): boolean };
}

export const NO_RATE_LIMITS: RateLimits = {
  allows: () => true,
  forConnection: () => ({ take: () => true }),
};

export function rateLimits(clock: Clock): RateLimits {
  const buckets = {
    messages: new TokenBuckets(RATES.messages, clock),
    visits: new TokenBuckets(RATES.visits, clock),
    guesses: new TokenBuckets(RATES.guesses, clock),
    writes: new TokenBuckets(RATES.writes, clock),
  };
  return {
    allows: (what, key) => buckets[what].take(key),
    forConnection: () => new TokenBucket(RATES.connection, clock),
  };
}
