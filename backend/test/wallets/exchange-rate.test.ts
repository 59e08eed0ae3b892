import fc from "fast-check";
import { pino } from "pino";
import { expect, onTestFinished, test } from "vitest";
import { clockFrom } from "../../src/nostr/clock.ts";
import { createExchangeRate, satsFor } from "../../src/platform/lightning/exchange-rate.ts";
import { loopbackClient, startLightning } from "../support/lightning.ts";
import { startLoopbackServer } from "../support/loopback-server.ts";

const options = { ...loopbackClient, logger: pino({ level: "silent" }) };
const coinbase = (amount) => ({ body: { data: { amount, base: "BTC", currency: "USD" } } });
const kraken = (price) => ({ body: { error: [], result: { XXBTZUSD: { c: [price, "0.1"] } } } });

async function setUp(feeds) {
  const server = await startLoopbackServer((request, response) => {
    const { status = 200, headers, body } = feeds[request.url.slice(1)];
    response.writeHead(status, headers).end(JSON.stringify(body));
  });
  onTestFinished(server.close);
  const time = { seconds: 0 };
  const rates = createExchangeRate({
    ...options,
    clock: clockFrom(() => time.seconds * 1000),
    coinbaseUrl: `${server.url}/coinbase`,
    krakenUrl: `${server.url}/kraken`,
  });
  return { rates, time, server };
}

test("$5 at the sandbox's $100,000 is 5,000 sats", async () => {
  const lightning = await startLightning();
  onTestFinished(lightning.close);
  const rate = await createExchangeRate({ ...options, coinbaseUrl: lightning.priceUrl }).current();
  expect(satsFor(500, rate.centsPerBitcoin)).toBe(5000);
});

test("an amount is the fewest whole sats that cover it", () => {
  const amounts = [fc.integer({ min: 1, max: 1e9 }), fc.integer({ min: 100, max: 2e9 })];
  const property = fc.property(...amounts, (cents, price) => {
    const excess = BigInt(satsFor(cents, price)) * BigInt(price) - BigInt(cents) * 100_000_000n;
    return excess >= 0n && excess < BigInt(price);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  ["an error", { ...coinbase("1.00"), status: 503 }],
  ["no JSON", {}],
  ["zero", coinbase("0.00")],
  ["a negative price", coinbase("-1")],
  ["a cached price an hour old", { ...coinbase("1.00"), headers: { age: "3600" } }],
])("when Coinbase gives %s, Kraken's price is used", async (_name, answer) => {
  const { rates } = await setUp({ coinbase: answer, kraken: kraken("97000.29900") });
  expect(await rates.current()).toMatchObject({ source: "kraken", centsPerBitcoin: 9_700_029 });
});

test("a price is shared for a minute, and after that there is a fresh one or none", async () => {
  const feeds = { coinbase: coinbase("96000.5"), kraken: { body: { error: ["EService:Busy"] } } };
  const { rates, time, server } = await setUp(feeds);
  await Promise.all([rates.current(), rates.current()]);
  feeds.coinbase = {};
  time.seconds = 59;
  expect(await rates.current()).toEqual({
    source: "coinbase",
    centsPerBitcoin: 9_600_050,
    fetchedAt: 0,
  });
  expect(server.accepted()).toBe(1);
  time.seconds = 60;
  expect(await rates.current()).toBeUndefined();
});
