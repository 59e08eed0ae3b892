import type { Clock } from "../../nostr/clock.ts";
import { TokenBucket, TokenBuckets } from "../../nostr/token-bucket.ts";

const RATES = {
  /** Messages on one connection. */
  connection: { burst: 3000, perSecond: 300 },
  /** Messages from one address, over all its connections. */
  messages: { burst: 10_000, perSecond: 1000 },
  /** New connections and HTTP requests from one address. */
  visits: { burst: 1000, perSecond: 50 },
  /** Wrong invite codes, from one address to one relay. */
  guesses: { burst: 30, perSecond: 0.2 },
  /** Requests to join or leave, likewise. Each has the relay sign its lists anew. */
  moves: { burst: 1000, perSecond: 2 },
  /** Signature checks for one relay's members, and for its strangers. */
  writes: { burst: 20_000, perSecond: 2000 },
};

type Shared = Exclude<keyof typeof RATES, "connection">;

export interface RateLimits {
  /** Whether one more may go ahead. */
  allows(what: Shared, key: string): boolean;
  /** Returns what `allows` has just taken. */
  refund(what: Shared, key: string): void;
  forConnection(): { take(): boolean };
  /** How many one address may hold open at once. */
  socketsPerAddress: number;
}

export const NO_RATE_LIMITS: RateLimits = {
  allows: () => true,
  refund: () => {},
  forConnection: () => ({ take: () => true }),
  socketsPerAddress: Infinity,
};

export function rateLimits(clock: Clock): RateLimits {
  const buckets = {
    messages: new TokenBuckets(RATES.messages, clock),
    visits: new TokenBuckets(RATES.visits, clock),
    guesses: new TokenBuckets(RATES.guesses, clock),
    moves: new TokenBuckets(RATES.moves, clock),
    writes: new TokenBuckets(RATES.writes, clock),
  };
  return {
    allows: (what, key) => buckets[what].take(key),
    refund: (what, key) => void buckets[what].take(key, -1),
    forConnection: () => new TokenBucket(RATES.connection, clock),
    socketsPerAddress: 2000,
  };
}
