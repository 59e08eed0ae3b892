import { Resolver } from "node:dns/promises";
import type { Clock } from "../nostr/clock.ts";
import type { Rate } from "../nostr/token-bucket.ts";
import { COINBASE_URL, KRAKEN_URL } from "../platform/lightning/exchange-rate.ts";
import { WALLET_REQUEST_RATE } from "../platform/lightning/request-budget.ts";
import type { Settings } from "./settings/settings.ts";
import { wallClock } from "./system.ts";

/** What stands around the platform: the real world, or the sandbox's imitation of it. */
export interface Surroundings {
  sandbox: boolean;
  /** In the sandbox, filled in with its own secrets and far ends. */
  settings: Settings;
  billingClock: Clock;
  resolveTxt(name: string): Promise<string[][]>;
  wallets: { requestRate: Rate; requestTimeoutMs: number; payTimeoutMs: number };
  priceFeeds: { coinbaseUrl: string; krakenUrl?: string };
  sandboxRelayUrl?: string;
}

export function dnsResolver({ DNS_SERVERS }: Settings): Resolver {
  const resolver = new Resolver({ timeout: 3000, tries: 2 });
  if (DNS_SERVERS.length > 0) resolver.setServers(DNS_SERVERS);
  return resolver;
}

export function realSurroundings(settings: Settings): Surroundings {
  const resolver = dnsResolver(settings);
  return {
    sandbox: false,
    settings,
    billingClock: wallClock,
    resolveTxt: (name) => resolver.resolveTxt(name),
    // Zeus takes up to two minutes to answer for a payment.
    wallets: { requestRate: WALLET_REQUEST_RATE, requestTimeoutMs: 15_000, payTimeoutMs: 130_000 },
    priceFeeds: settings.PRICE_FEED_URL
      ? { coinbaseUrl: settings.PRICE_FEED_URL }
      : { coinbaseUrl: COINBASE_URL, krakenUrl: KRAKEN_URL },
  };
}
