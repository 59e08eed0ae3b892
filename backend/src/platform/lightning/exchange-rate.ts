import type { Logger } from "pino";
import { z } from "zod";
import type { Clock } from "../../nostr/clock.ts";
import type { Dialler } from "../../nostr/outbound/dialler.ts";

export const COINBASE_URL = "https://api.coinbase.com/v2/prices/BTC-USD/spot";
export const KRAKEN_URL = "https://api.kraken.com/0/public/Ticker?pair=XBTUSD";

export interface Rate {
  centsPerBitcoin: number;
  source: "coinbase" | "kraken";
  /** Unix seconds. */
  fetchedAt: number;
}

export interface ExchangeRate {
  /** A fresh price of bitcoin in US dollars, or nothing: an old one is never used instead. */
  current(): Promise<Rate | undefined>;
}

export interface ExchangeRateOptions {
  dialler: Dialler;
  clock: Clock;
  logger: Logger;
  coinbaseUrl: string;
  krakenUrl?: string;
}

const KEEP_SECONDS = 60;
const MAX_PROXY_AGE_SECONDS = 300;
const LIMITS = { timeoutMs: 5000, maxBytes: 64 * 1024 };
const SATS_PER_BITCOIN = 100_000_000n;

/** Read as digits, since floating point makes 0.29 × 100 less than 29. */
const priceInCents = z
  .string()
  .regex(/^\d{1,12}(\.\d+)?$/)
  .transform((price) => {
    const [dollars, fraction = ""] = price.split(".");
    return Number(`${dollars}${fraction.padEnd(2, "0").slice(0, 2)}`);
  })
  .pipe(z.int().positive());

const FEEDS = {
  coinbase: z
    .object({ data: z.object({ amount: priceInCents, currency: z.literal("USD").optional() }) })
    .transform(({ data }) => data.amount),
  // `c` is the last trade: its price, then its volume.
  kraken: z
    .object({
      result: z.object({ XXBTZUSD: z.object({ c: z.tuple([priceInCents], z.unknown()) }) }),
    })
    .transform(({ result }) => result.XXBTZUSD.c[0]),
};

/** Whole sats worth at least `cents`. */
export function satsFor(cents: number, centsPerBitcoin: number): number {
  const price = BigInt(centsPerBitcoin);
  return Number((BigInt(cents) * SATS_PER_BITCOIN + price - 1n) / price);
}

export function createExchangeRate(options: ExchangeRateOptions): ExchangeRate {
  const { dialler, clock, logger } = options;
  let latest: Rate | undefined;
  let fetching: Promise<Rate | undefined> | undefined;

  async function ask(source: Rate["source"], url: string | undefined): Promise<Rate | undefined> {
    if (!url) return undefined;
    try {
      const { status, headers, body } = await dialler.fetch(url, LIMITS);
      if (status !== 200) throw new Error(`it answered ${status}`);
      if (Number(headers.age) > MAX_PROXY_AGE_SECONDS) throw new Error("its price is stale");
      const centsPerBitcoin = FEEDS[source].parse(JSON.parse(body.toString()));
      return { centsPerBitcoin, source, fetchedAt: clock.seconds() };
    } catch (err) {
      logger.warn({ err, source }, "a price feed gave no price");
      return undefined;
    }
  }

  async function refresh(): Promise<Rate | undefined> {
    latest =
      (await ask("coinbase", options.coinbaseUrl)) ?? (await ask("kraken", options.krakenUrl));
    fetching = undefined;
    return latest;
  }

  return {
    async current() {
      if (latest && Math.abs(clock.seconds() - latest.fetchedAt) < KEEP_SECONDS) return latest;
      fetching ??= refresh();
      return fetching;
    },
  };
}
