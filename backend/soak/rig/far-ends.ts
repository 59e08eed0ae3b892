import { setTimeout as sleep } from "node:timers/promises";
import { pino } from "pino";
import { randomHex } from "../../bench/data/keys.ts";
import { wallClock } from "../../src/cli/system.ts";
import { PRICE_IDS } from "../../src/sandbox/stripe/prices.ts";
import { startStripeSimulator } from "../../src/sandbox/stripe/simulator.ts";
import { startLightning, startSandboxRelay } from "../../test/support/lightning.ts";
import { Gate } from "./gate.ts";

const SECRETS = { secretKey: "sk_test_soak", webhookSecret: "whsec_soak" };
/** Stripe's own first retry comes after a minute, which the short run cannot wait for. */
const RESENDING = { times: 80, pauseMillis: 250 };

function startStripe(platformUrl: string, closing: AbortSignal) {
  return startStripeSimulator({
    ...SECRETS,
    stateFile: ":memory:",
    billingClock: wallClock,
    wallClock,
    log: pino({ level: "error" }),
    pagesUrl: `${platformUrl}/stripe`,
    webhookUrl: `${platformUrl}/stripe/webhook`,
    async aroundDelivery(_event, deliver) {
      for (let sent = 0; sent < RESENDING.times && !closing.aborted; sent++) {
        if (await deliver().catch(() => false)) return true;
        await sleep(RESENDING.pauseMillis);
      }
      return false;
    },
  });
}

/** The simulated Stripe, wallet and DM relay. They run here, and so outlive every kill. */
export async function startFarEnds(platformUrl: string) {
  const closing = new AbortController();
  const stripe = await startStripe(platformUrl, closing.signal);
  const ticker = setInterval(stripe.runDue, 1000);
  const lightning = await startLightning();
  const messages = await startSandboxRelay();
  const gates = {
    Stripe: await Gate.before(stripe.port),
    "the wallet": await Gate.before(lightning.loopback.port),
    "the DM relay": await Gate.before(messages.loopback.port),
  };
  const relayBehind = ({ port }: Gate) => `ws://127.0.0.1:${port}/sandbox/relay`;
  const nwcUrl = new URL(lightning.wallets.platform().nwc_url);
  nwcUrl.searchParams.set("relay", relayBehind(gates["the wallet"]));
  return {
    stripe,
    wallets: lightning.wallets,
    messages: messages.relay.hub,
    gates,
    settings: {
      STRIPE_SECRET_KEY: SECRETS.secretKey,
      STRIPE_WEBHOOK_SECRET: SECRETS.webhookSecret,
      STRIPE_PRICE_BASIC: PRICE_IDS.basic,
      STRIPE_PRICE_GROWTH: PRICE_IDS.growth,
      STRIPE_API_URL: `http://127.0.0.1:${gates.Stripe.port}`,
      NWC_URL: nwcUrl.href,
      PRICE_FEED_URL: lightning.priceUrl,
      ROBOT_SECRET: randomHex(32),
      ROBOT_INDEXER_RELAYS: relayBehind(gates["the DM relay"]),
    },
    async close() {
      closing.abort();
      clearInterval(ticker);
      for (const part of [...Object.values(gates), lightning, messages]) part.close();
      await stripe.close();
    },
  };
}
