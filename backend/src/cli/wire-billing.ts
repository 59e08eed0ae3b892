import { Counter } from "prom-client";
import { createNwcClient } from "../nostr/nwc/nwc-client.ts";
import { parseNwcUrl } from "../nostr/nwc/nwc-url.ts";
import type { Verifier } from "../nostr/verifier.ts";
import type { Lightning } from "../platform/billing/billing.ts";
import { walletCheck } from "../platform/billing/collection/check-wallet.ts";
import { countedCollections } from "../platform/billing/collection/collection-counts.ts";
import { PlatformWallet } from "../platform/billing/collection/platform-wallet.ts";
import { invoiceRoutes } from "../platform/billing/invoices/invoice-routes.ts";
import { closeBatches } from "../platform/billing/ledger/accounts.ts";
import { moneyOverview } from "../platform/billing/money-overview.ts";
import { openBilling } from "../platform/billing/open-billing.ts";
import { connectStripe } from "../platform/billing/stripe/connect-stripe.ts";
import { stripeRoutes } from "../platform/billing/stripe/stripe-routes.ts";
import { createExchangeRate } from "../platform/lightning/exchange-rate.ts";
import { Receiver } from "../platform/lightning/receiver.ts";
import { RequestBudget } from "../platform/lightning/request-budget.ts";
import { SettlementWatcher } from "../platform/lightning/settlement-watcher.ts";
import type { QueueNotice } from "../platform/robot/queue-notice.ts";
import { noBilling } from "../platform/tenants/billing-hooks.ts";
import { priceIds } from "./deployment.ts";
import type { Diallers } from "./diallers.ts";
import { OperatorError } from "./operator-error.ts";
import type { Defer } from "./run-until-signal.ts";
import type { Surroundings } from "./surroundings.ts";
import { wallClock } from "./system.ts";
import type { Core } from "./wire-platform.ts";

interface Options {
  core: Core;
  surroundings: Surroundings;
  urls: [string, ...string[]];
  diallers: Diallers;
  verifier: Verifier;
  queueNotice: QueueNotice;
  defer: Defer;
}

function nwcClient({ surroundings, diallers, verifier, defer }: Options, whose: keyof Diallers) {
  const { requestTimeoutMs, payTimeoutMs } = surroundings.wallets;
  const timeouts = { requestTimeoutMs, payTimeoutMs };
  const client = createNwcClient({
    ...timeouts,
    dialler: diallers[whose],
    verifier,
    clock: wallClock,
  });
  defer(() => client.close());
  return client;
}

/** What anything that is paid by BOLT11 needs, whether or not the operator has a wallet. */
function wireReceiving(options: Options) {
  const { core, surroundings } = options;
  const budget = new RequestBudget(surroundings.wallets.requestRate, wallClock);
  const receiver = new Receiver({ ...core, budget });
  const watcher = new SettlementWatcher({ ...core, wallClock, receiver, budget });
  return { receiver, watcher, tenantWallets: nwcClient(options, "users") };
}

type Receiving = ReturnType<typeof wireReceiving>;

function wireLightning(options: Options, { tenantWallets }: Receiving): Lightning | undefined {
  const { core, surroundings, diallers } = options;
  const { settings, priceFeeds } = surroundings;
  if (settings.NWC_URL === undefined) return undefined;
  const connection = parseNwcUrl(settings.NWC_URL);
  if (typeof connection === "string") throw new OperatorError(`NWC_URL: ${connection}`);
  const dialler = diallers.operator;
  return {
    tenantWallets,
    platformWallet: new PlatformWallet(nwcClient(options, "operator").wallet(connection), core.log),
    rate: createExchangeRate({ ...priceFeeds, dialler, clock: wallClock, logger: core.log }),
  };
}

/** Stripe refuses an address at a bare host name, as the sandbox and a trial deployment have. */
export function emailDomain(platformHost: string): string {
  return /\.[a-z][^.]+$/.test(platformHost) ? platformHost : "example.com";
}

function wireStripe(options: Options, receiving: Receiving) {
  const { core, surroundings, urls, queueNotice } = options;
  const { settings } = surroundings;
  const prices = priceIds(settings);
  if (!prices || !settings.STRIPE_SECRET_KEY) return undefined;
  return openBilling({
    ...core,
    stripe: connectStripe(settings.STRIPE_SECRET_KEY, settings.STRIPE_API_URL),
    prices,
    graceDays: settings.GRACE_DAYS,
    platformName: settings.PLATFORM_NAME,
    publicUrl: urls[0],
    emailDomain: emailDomain(core.platformHost),
    queueNotice,
    receiver: receiving.receiver,
    lightning: wireLightning(options, receiving),
  });
}

function reportCollections({ db, registry }: Core): void {
  new Counter({
    name: "moorage_collections_total",
    help: "Payments of invoices, and attempts that failed",
    labelNames: ["method", "outcome"],
    registers: [registry],
    collect() {
      this.reset();
      for (const { count, ...labels } of countedCollections(db)) this.inc(labels, count);
    },
  });
}

export function wireBilling(options: Options) {
  const { core, surroundings, urls } = options;
  const receiving = wireReceiving(options);
  const { receiver, watcher } = receiving;
  const { billing, handlers = [], hooks = noBilling } = wireStripe(options, receiving) ?? {};
  const webhookSecret = surroundings.settings.STRIPE_WEBHOOK_SECRET;
  reportCollections(core);
  return {
    ...receiving,
    hooks,
    handlers: [...handlers, receiver.job],
    routes: [
      ...invoiceRoutes({ ...core, billing, watcher }),
      ...stripeRoutes({ ...core, billing, wallClock, webhookSecret, ownUrls: urls }),
    ],
    checkWallet: walletCheck(billing?.lightning, core.limits),
    moneyOverview: () => moneyOverview(core.db, core.clock.seconds()),
    closeBatches: () => billing && closeBatches(billing),
    start() {
      void billing?.lightning?.platformWallet.isFit();
      watcher.start();
    },
    stop: () => watcher.stop(),
  };
}
