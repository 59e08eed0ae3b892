import type { Clock } from "../../nostr/clock.ts";
import { type Rate, TokenBuckets } from "../../nostr/token-bucket.ts";
import { ApiError } from "./api-error.ts";

/** Makes a guard that throws `rate-limited` when a key does `what` more often than `rate`. */
export type RateLimits = (what: string, rate: Rate) => (key: string) => void;

export function rateLimits(enabled: boolean, clock: Clock): RateLimits {
  return (what, rate) => {
    const buckets = new TokenBuckets(rate, clock);
    return (key) => {
      if (!enabled || buckets.take(key)) return;
      throw new ApiError("rate-limited", `Too many ${what}. Wait a minute and try again.`);
    };
  };
}
