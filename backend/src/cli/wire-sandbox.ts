import type { Server } from "node:http";
import { join } from "node:path";
import type { Hono } from "hono";
import { getPublicKey } from "nostr-tools/pure";
import type { Logger } from "pino";
import type { Clock } from "../nostr/clock.ts";
import type { Verifier } from "../nostr/verifier.ts";
import { findTenant } from "../platform/tenants/find-tenant.ts";
import { openSandboxClock } from "../sandbox/clock.ts";
import { createSandboxDns } from "../sandbox/dns.ts";
import { createSandboxRelay } from "../sandbox/relay/sandbox-relay.ts";
import { sandboxRoutes } from "../sandbox/routes.ts";
import { keepSecrets, type SandboxSecrets } from "../sandbox/secrets.ts";
import { PRICE_IDS } from "../sandbox/stripe/prices.ts";
import { startStripeSimulator } from "../sandbox/stripe/simulator.ts";
import { advanceTime, type PlatformWork } from "../sandbox/time-travel.ts";
import { sandboxWalletRoutes } from "../sandbox/wallets/routes.ts";
import { SandboxWallets } from "../sandbox/wallets/sandbox-wallets.ts";
import type { Defer } from "./run-until-signal.ts";
import type { Settings } from "./settings/settings.ts";
import { dnsResolver, type Surroundings } from "./surroundings.ts";
import { wallClock } from "./system.ts";
import type { Platform } from "./wire-platform.ts";

interface Options {
  settings: Settings;
  folder: string;
  /** The platform's server, already listening on `port`. */
  server: Server;
  port: number;
  verifier: Verifier;
  log: Logger;
  defer: Defer;
}

export interface Sandbox extends Surroundings {
  routes(platform: Platform): Hono;
}

/** Its wallets have no rate limit, and a silent one must not hold up the clock for minutes. */
const WALLETS = {
  requestRate: { burst: 1000, perSecond: 1000 },
  requestTimeoutMs: 5000,
  payTimeoutMs: 5000,
};

async function startStripe(options: Options, secrets: SandboxSecrets, billingClock: Clock) {
  const { folder, port, log, defer } = options;
  const secretKey = `sk_test_${secrets.stripe}`;
  const webhookSecret = `whsec_${secrets.webhook}`;
  const stripe = await startStripeSimulator({
    billingClock,
    wallClock,
    log,
    secretKey,
    webhookSecret,
    stateFile: join(folder, "stripe.db"),
    pagesUrl: `http://localhost:${port}/sandbox/stripe`,
    webhookUrl: `http://127.0.0.1:${port}/stripe/webhook`,
  });
  const ticker = setInterval(() => {
    try {
      stripe.runDue();
    } catch (err) {
      log.error({ err }, "the simulated Stripe could not do its work");
    }
  }, 1000);
  defer(() => {
    clearInterval(ticker);
    return stripe.close();
  });
  const settings = {
    STRIPE_SECRET_KEY: secretKey,
    STRIPE_WEBHOOK_SECRET: webhookSecret,
    STRIPE_PRICE_BASIC: PRICE_IDS.basic,
    STRIPE_PRICE_GROWTH: PRICE_IDS.growth,
    STRIPE_API_URL: `http://127.0.0.1:${stripe.port}`,
  };
  return { stripe, settings };
}

function startWallets(options: Options, billingClock: Clock) {
  const { folder, server, port, verifier, log, defer } = options;
  const relayUrl = `ws://127.0.0.1:${port}/sandbox/relay`;
  const relay = createSandboxRelay({ file: join(folder, "relay.db"), verifier, clock: wallClock });
  relay.attach(server, "/sandbox/relay");
  defer(() => relay.close());
  const wallets = new SandboxWallets({
    relay,
    relayUrl,
    billingClock,
    file: join(folder, "wallets.db"),
    clock: wallClock,
    logger: log,
  });
  defer(() => wallets.close());
  return { relayUrl, wallets };
}

function workOf({ core, runner, money }: Platform): PlatformWork {
  return {
    async catchUp() {
      await money.watcher.catchUp();
      money.closeBatches();
      core.queue.retryNow();
    },
    settle: () => runner.settle(),
    nextDueAt: () => runner.nextDueAt(),
  };
}

export async function wireSandbox(options: Options): Promise<Sandbox> {
  const { settings, folder, port, defer } = options;
  const secrets = keepSecrets(folder);
  const clock = openSandboxClock(join(folder, "clock.db"), wallClock);
  defer(() => clock.close());
  const { stripe, settings: stripeSettings } = await startStripe(options, secrets, clock);
  const { relayUrl, wallets } = startWallets(options, clock);
  const dns = createSandboxDns();
  const resolver = settings.DNS_SERVERS.length > 0 ? dnsResolver(settings) : dns;
  const orOwnRelay = (relays: string[]) => (relays.length > 0 ? relays : [relayUrl]);
  return {
    sandbox: true,
    settings: {
      ...settings,
      ...stripeSettings,
      NWC_URL: wallets.platform().nwc_url,
      ENCRYPTION_SECRET: secrets.encryption,
      ADMINS: [...settings.ADMINS, getPublicKey(Buffer.from(secrets.admin, "hex"))],
      SIGNER_RELAYS: orOwnRelay(settings.SIGNER_RELAYS),
      ROBOT_INDEXER_RELAYS: orOwnRelay(settings.ROBOT_INDEXER_RELAYS),
    },
    billingClock: clock,
    resolveTxt: (name) => resolver.resolveTxt(name),
    wallets: WALLETS,
    priceFeeds: { coinbaseUrl: `http://127.0.0.1:${port}/sandbox/price` },
    sandboxRelayUrl: relayUrl,
    routes: (platform) =>
      sandboxRoutes({
        info: { relay_url: relayUrl, tenant_secret: secrets.tenant, admin_secret: secrets.admin },
        clock,
        stripe,
        customerOf: (key) => findTenant(platform.core.db, key)?.stripe_customer_id ?? undefined,
        advance: (seconds) => advanceTime({ clock, stripe, platform: workOf(platform) }, seconds),
      })
        .route("/", dns.routes)
        .route("/", sandboxWalletRoutes(wallets)),
  };
}
