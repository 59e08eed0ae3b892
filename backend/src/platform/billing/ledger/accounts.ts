import { and, count, eq, gt, sql } from "drizzle-orm";
import type { Database } from "../../db/open-database.ts";
import { relays } from "../../relays/tables.ts";
import { type TenantRow, tenants } from "../../tenants/tables.ts";
import { BILL_TENANT, type Billing } from "../billing.ts";
import { type Account, accounts } from "../tables.ts";
import { type Cover, monthlyPrice, NO_RELAYS, PAID_PLANS } from "./cover.ts";

/** The tenant's account, with its drift worked out up to now. */
export function openAccount({ db, clock }: Billing, tenant: string): Account {
  const now = clock.seconds();
  const account =
    db.select().from(accounts).where(eq(accounts.tenant, tenant)).get() ??
    db.insert(accounts).values({ tenant, drift_at: now }).returning().get();
  const unbilled = monthlyPrice(account.wanted) - monthlyPrice(account.cover?.quantities);
  return { ...account, drift: account.drift + unbilled * (now - account.drift_at), drift_at: now };
}

export function updateAccount(billing: Billing, tenant: string, changes: Partial<Account>): void {
  const { drift, drift_at } = openAccount(billing, tenant);
  billing.db
    .update(accounts)
    .set({ drift, drift_at, ...changes })
    .where(eq(accounts.tenant, tenant))
    .run();
}

export function updateTenant(db: Database, pubkey: string, changes: Partial<TenantRow>): void {
  db.update(tenants).set(changes).where(eq(tenants.pubkey, pubkey)).run();
}

export function requireCustomer(billing: Billing, tenant: string): string {
  const { customer } = openAccount(billing, tenant);
  if (!customer) throw new Error("The tenant has no Stripe customer yet.");
  return customer;
}

/** Negative for a credit. */
export function addToBalance({ db }: Billing, tenant: string, amount: number): void {
  db.update(accounts)
    .set({ balance_due: sql`${accounts.balance_due} + ${amount}` })
    .where(eq(accounts.tenant, tenant))
    .run();
}

/** Notes which paid relays are active from now on. Stripe is told within `batchSeconds`. */
export function countRelays(billing: Billing, tenant: string, batchSeconds = 0): void {
  const { db, clock, queue } = billing;
  const groups = db
    .select({ plan: relays.plan, size: count() })
    .from(relays)
    .where(and(eq(relays.tenant, tenant), eq(relays.status, "active")))
    .groupBy(relays.plan)
    .all();
  const wanted = { ...NO_RELAYS };
  for (const { plan, size } of groups) if (plan !== "free") wanted[plan] = size;

  const now = clock.seconds();
  const gathering = openAccount(billing, tenant).batch_until ?? now;
  const batch_until = gathering > now ? gathering : now + batchSeconds;
  updateAccount(billing, tenant, { wanted, batch_until });
  labelRelays(billing, tenant);
  queue.enqueue(BILL_TENANT, tenant, batch_until);
}

/** Stops waiting for more changes, for every tenant. */
export function closeBatches({ db, clock, queue }: Billing): void {
  db.transaction(() => {
    const closed = db
      .update(accounts)
      .set({ batch_until: null })
      .where(gt(accounts.batch_until, clock.seconds()))
      .returning({ tenant: accounts.tenant })
      .all();
    for (const { tenant } of closed) queue.enqueue(BILL_TENANT, tenant);
  });
}

/** Records what Stripe has been billing for since the moment `since`. */
export function setCover(
  billing: Billing,
  tenant: string,
  cover: Cover | null,
  since: number,
): void {
  const { drift, drift_at, cover: before } = openAccount(billing, tenant);
  const rise = monthlyPrice(cover?.quantities) - monthlyPrice(before?.quantities);
  updateAccount(billing, tenant, { cover, drift: drift - rise * (drift_at - since), drift_at });
  const stripe_subscription_id = cover && cover.status !== "canceled" ? cover.id : null;
  updateTenant(billing.db, tenant, { stripe_subscription_id });
  labelRelays(billing, tenant);
}

function labelRelays(billing: Billing, tenant: string): void {
  const { db } = billing;
  const { cover } = openAccount(billing, tenant);
  const ofTenant = eq(relays.tenant, tenant);
  db.update(relays).set({ stripe_subscription_item_id: null }).where(ofTenant).run();
  if (!cover || cover.status === "canceled") return;
  for (const plan of PAID_PLANS) {
    db.update(relays)
      .set({ stripe_subscription_item_id: cover.items[plan] ?? null })
      .where(and(ofTenant, eq(relays.plan, plan), eq(relays.status, "active")))
      .run();
  }
}
