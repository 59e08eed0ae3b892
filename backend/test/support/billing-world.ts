import { fileURLToPath } from "node:url";
import { eq } from "drizzle-orm";
import { drizzle } from "drizzle-orm/better-sqlite3";
import { pino } from "pino";
import { clockFrom } from "../../src/nostr/clock.ts";
import { PlatformWallet } from "../../src/platform/billing/collection/platform-wallet.ts";
import { invoiceView } from "../../src/platform/billing/invoices/invoice-view.ts";
import { closeBatches } from "../../src/platform/billing/ledger/accounts.ts";
import { openBilling } from "../../src/platform/billing/open-billing.ts";
import { connectStripe } from "../../src/platform/billing/stripe/connect-stripe.ts";
import { noteEvent } from "../../src/platform/billing/stripe/events.ts";
import { invoices } from "../../src/platform/billing/tables.ts";
import { openDatabase } from "../../src/platform/db/open-database.ts";
import { SecretBox } from "../../src/platform/db/secret-box.ts";
import { JobQueue } from "../../src/platform/jobs/job-queue.ts";
import { JobRunner } from "../../src/platform/jobs/job-runner.ts";
import { Receiver } from "../../src/platform/lightning/receiver.ts";
import { RequestBudget } from "../../src/platform/lightning/request-budget.ts";
import { SettlementWatcher } from "../../src/platform/lightning/settlement-watcher.ts";
import { offeredPlans } from "../../src/platform/plans/plans.ts";
import { relays } from "../../src/platform/relays/tables.ts";
import { createQueueNotice } from "../../src/platform/robot/queue-notice.ts";
import { notices } from "../../src/platform/robot/tables.ts";
import { tenants } from "../../src/platform/tenants/tables.ts";
import { PRICE_IDS } from "../../src/sandbox/stripe/prices.ts";
import { startStripeSimulator } from "../../src/sandbox/stripe/simulator.ts";
import { advanceTime } from "../../src/sandbox/time-travel.ts";
import { tenantActions } from "./billing-tenant.ts";
import { APRIL_1, PAGES_URL, SECRET_KEY, WEBHOOK_SECRET } from "./stripe-simulator.ts";

const MIGRATIONS = fileURLToPath(new URL("../../../migrations/platform", import.meta.url));
const UNLIMITED = { burst: 1e6, perSecond: 1e6 };
const log = pino({ level: "silent" });

/** The billing half of one process. All that it has outside the database dies with it. */
function startProcess(world, { requestRate = UNLIMITED, random }) {
  const { clock, sim, wallets, seams } = world;
  const logger = { logQuery: (query, params) => seams.beforeQuery?.(query, params) };
  const db = drizzle({ client: world.db.$client, logger });
  const queue = new JobQueue(db, clock);
  const core = { db, clock, queue, log, box: new SecretBox("a secret for the tests") };
  const budget = new RequestBudget(requestRate, clock);
  const receiver = new Receiver({ ...core, budget });
  const { billing, handlers, hooks } = openBilling({
    ...core,
    receiver,
    stripe: connectStripe(SECRET_KEY, `http://127.0.0.1:${sim.port}`),
    prices: PRICE_IDS,
    graceDays: 7,
    platformName: "Moorage",
    publicUrl: "https://moorage.example",
    emailDomain: "moorage.example",
    queueNotice: createQueueNotice({ ...core, sendsMessages: false }),
    lightning: wallets && {
      platformWallet: new PlatformWallet(wallets.platform, log),
      tenantWallets: wallets.client,
      rate: wallets.rate,
    },
  });
  return {
    billing,
    runner: new JobRunner({ queue, log, random, handlers: [...handlers, receiver.job] }),
    watcher: new SettlementWatcher({ ...core, wallClock: clock, receiver, budget }),
    rules: {
      ...core,
      billing: hooks,
      addresses: { domain: "moorage.example", ownHosts: [] },
      offered: offeredPlans(PRICE_IDS),
      freeRelaysPerTenant: 10,
      engine: { usage: async () => ({ members: 1, bytes: 0 }) },
    },
  };
}

/**
 * Billing for one tenant on a clock that stands still, against the Stripe simulator through the
 * real SDK. `startWallets(clock)` gives the Lightning side, or nothing for cards only.
 */
export async function billingWorld({ startWallets = undefined, start = APRIL_1, ...options } = {}) {
  let nowMs = start * 1000;
  const clock = clockFrom(() => nowMs);
  /** `aroundRequest` and `aroundDelivery` of the simulator, `beforeQuery` and `beforeSkip`. */
  const seams = {};
  const db = openDatabase(":memory:", MIGRATIONS);
  const sim = await startStripeSimulator({
    log,
    secretKey: SECRET_KEY,
    webhookSecret: WEBHOOK_SECRET,
    pagesUrl: PAGES_URL,
    stateFile: ":memory:",
    billingClock: clock,
    wallClock: clock,
    aroundRequest: (request, execute) => seams.aroundRequest?.(request, execute) ?? execute(),
    aroundDelivery: (event, deliver) => seams.aroundDelivery?.(event, deliver) ?? deliver(),
    deliverWebhook({ body }) {
      noteEvent(world.billing, JSON.parse(body));
      return 200;
    },
  });
  const skip = (millis) => {
    seams.beforeSkip?.(millis);
    nowMs += millis;
  };
  const pubkey = "ab".repeat(32);
  const world = {
    db,
    clock,
    sim,
    seams,
    pubkey,
    skip,
    wallets: await startWallets?.(clock),
    restart: () => Object.assign(world, startProcess(world, options)),
    /** As `POST /sandbox/clock` does, unless `work` replaces some of its parts. */
    advance(seconds = 0, work = {}) {
      const platform = {
        async catchUp() {
          await world.watcher.catchUp();
          closeBatches(world.billing);
          world.billing.queue.retryNow();
        },
        settle: () => world.runner.settle(),
        nextDueAt: () => world.runner.nextDueAt(),
        ...work,
      };
      return advanceTime({ clock: { ...clock, skip }, stripe: sim, platform }, seconds);
    },
    tenant: () => db.select().from(tenants).where(eq(tenants.pubkey, pubkey)).get(),
    relays: () => db.select().from(relays).all(),
    notices: () => db.select().from(notices).all(),
    /** As the API shows them, the oldest first. */
    invoices: () =>
      db
        .select()
        .from(invoices)
        .all()
        .map((row) => invoiceView(row, clock.seconds())),
    stripeInvoices: () => sim.inspect.invoices(world.customer),
    subscriptions: () => sim.inspect.subscriptions(world.customer),
    balance: () => sim.inspect.customer(world.customer).balance,
    async close() {
      await world.runner.stop();
      await sim.close();
      world.wallets?.close?.();
      db.$client.close();
    },
  };
  world.restart();
  world.customer = await world.rules.billing.ensureCustomer(pubkey);
  db.insert(tenants)
    .values({ pubkey, stripe_customer_id: world.customer, created_at: start })
    .run();
  return Object.assign(world, tenantActions(world));
}
