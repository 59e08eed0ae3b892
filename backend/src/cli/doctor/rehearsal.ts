import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { desc } from "drizzle-orm";
import type Stripe from "stripe";
import { clockFrom } from "../../nostr/clock.ts";
import { billTenant } from "../../platform/billing/bill-tenant.ts";
import {
  closeBatches,
  openAccount,
  updateAccount,
} from "../../platform/billing/ledger/accounts.ts";
import { openBilling } from "../../platform/billing/open-billing.ts";
import { portalUrl } from "../../platform/billing/stripe/portal.ts";
import { type InvoiceRow, invoices, payments } from "../../platform/billing/tables.ts";
import { openDatabase } from "../../platform/db/open-database.ts";
import { SecretBox } from "../../platform/db/secret-box.ts";
import { JobQueue } from "../../platform/jobs/job-queue.ts";
import { Receiver } from "../../platform/lightning/receiver.ts";
import { RequestBudget, WALLET_REQUEST_RATE } from "../../platform/lightning/request-budget.ts";
import { offeredPlans, type PaidPlanId, type PriceIds } from "../../platform/plans/plans.ts";
import { createRelay } from "../../platform/relays/create-relay.ts";
import { deactivateRelay } from "../../platform/relays/relay-status.ts";
import { tenants } from "../../platform/tenants/tables.ts";
import { relayAddresses } from "../addresses.ts";
import { packagePaths } from "../package-paths.ts";
import type { Settings } from "../settings/settings.ts";
import { createLog, wallClock } from "../system.ts";
import { emailDomain } from "../wire-billing.ts";

const ADVANCE_DEADLINE_MS = 180_000;

function scratchBilling(settings: Settings, stripe: Stripe, prices: PriceIds, now: () => number) {
  const publicUrl = settings.PUBLIC_URL ?? "https://example.com";
  const db = openDatabase(":memory:", `${packagePaths.migrations}/platform`);
  const clock = clockFrom(() => now() * 1000);
  const core = {
    db,
    clock,
    queue: new JobQueue(db, clock),
    box: new SecretBox("rehearsal"),
    log: createLog("silent", "doctor"),
  };
  const { billing, hooks } = openBilling({
    ...core,
    stripe,
    prices,
    publicUrl,
    graceDays: settings.GRACE_DAYS,
    platformName: settings.PLATFORM_NAME,
    emailDomain: emailDomain(new URL(publicUrl).hostname),
    queueNotice: () => true,
    receiver: new Receiver({ ...core, budget: new RequestBudget(WALLET_REQUEST_RATE, clock) }),
  });
  const addresses = relayAddresses({ settings, sandbox: false }, publicUrl);
  return {
    billing,
    rules: {
      ...core,
      addresses,
      billing: hooks,
      offered: offeredPlans(prices),
      freeRelaysPerTenant: 0,
    },
  };
}

/**
 * One made-up tenant, billed by the real billing code against a Stripe test clock. Our side of
 * it lives in memory, and `end` deletes the clock, and with it the customer.
 */
export async function startRehearsal(settings: Settings, stripe: Stripe, prices: PriceIds) {
  let now = wallClock.seconds();
  const { billing, rules } = scratchBilling(settings, stripe, prices, () => now);
  const { db } = billing;
  const { testClocks } = stripe.testHelpers;
  const tenant = randomBytes(32).toString("hex");
  const { id: test_clock } = await testClocks.create({ frozen_time: now, name: "moorage doctor" });
  const { id: customer } = await stripe.customers.create({
    email: `${tenant}@${billing.emailDomain}`,
    test_clock,
  });
  db.insert(tenants)
    .values({ pubkey: tenant, stripe_customer_id: customer, created_at: now })
    .run();
  updateAccount(billing, tenant, { customer });

  return {
    subscription: () => openAccount(billing, tenant).cover,
    portal: () => portalUrl(billing, customer, `${billing.publicUrl}/app/billing`),
    end: () => testClocks.del(test_clock),
    addRelay: (plan: PaidPlanId) =>
      createRelay(rules, tenant, { subdomain: randomBytes(8).toString("hex"), plan }, tenant).id,
    pause: (id: string) => deactivateRelay(rules, id, { pubkey: tenant, isAdmin: false }),

    /** Does what the billing job would, and gives the latest invoice. */
    async bill(): Promise<InvoiceRow | undefined> {
      closeBatches(billing);
      await billTenant(billing, tenant);
      return db.select().from(invoices).orderBy(desc(invoices.seq)).get();
    },
    receiveLightning({ id: invoice, amount_remaining: amount }: InvoiceRow): void {
      const payment_hash = randomBytes(32).toString("hex");
      db.insert(payments)
        .values({ payment_hash, invoice, tenant, amount, created_at: now, state: "received" })
        .run();
    },
    async saveCard(testCard: string): Promise<void> {
      const { id } = await stripe.paymentMethods.attach(testCard, { customer });
      await stripe.customers.update(customer, { invoice_settings: { default_payment_method: id } });
    },
    async advanceTo(frozen_time: number): Promise<void> {
      const deadline = wallClock.millis() + ADVANCE_DEADLINE_MS;
      await testClocks.advance(test_clock, { frozen_time });
      while ((await testClocks.retrieve(test_clock)).status !== "ready") {
        if (wallClock.millis() > deadline)
          throw new Error("The test clock did not finish advancing.");
        await sleep(2000);
      }
      now = frozen_time;
    },
  };
}

export type Rehearsal = Awaited<ReturnType<typeof startRehearsal>>;
