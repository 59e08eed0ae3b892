import { eq } from "drizzle-orm";
import type { Clock } from "../../nostr/clock.ts";
import { recordActivity } from "../activity/activity-log.ts";
import type { RateLimits } from "../api/rate-limit.ts";
import type { Database } from "../db/open-database.ts";
import type { BillingHooks } from "./billing-hooks.ts";
import { findTenant } from "./find-tenant.ts";
import { type TenantRow, tenants } from "./tables.ts";

interface Dependencies {
  db: Database;
  clock: Clock;
  billing: BillingHooks;
  limits: RateLimits;
}

/** The tenant with this key, made on first sight. */
export type SignUp = (pubkey: string, clientAddress: string) => Promise<TenantRow>;

export function createSignUp(dependencies: Dependencies): SignUp {
  const { db, clock, billing, limits } = dependencies;
  const limit = limits("sign-ups from this address", { burst: 100, perSecond: 0.5 });
  const underWay = new Map<string, Promise<TenantRow>>();

  async function complete(pubkey: string): Promise<TenantRow> {
    const stripe_customer_id = await billing.ensureCustomer(pubkey);
    return db.transaction(() => {
      const known = findTenant(db, pubkey);
      if (known?.stripe_customer_id === stripe_customer_id) return known;
      // A tenant from before the operator set up Stripe has no customer yet.
      if (known) {
        return db
          .update(tenants)
          .set({ stripe_customer_id })
          .where(eq(tenants.pubkey, pubkey))
          .returning()
          .get();
      }
      recordActivity(dependencies, "create_tenant", { tenant: pubkey }, pubkey);
      return db
        .insert(tenants)
        .values({ pubkey, stripe_customer_id, created_at: clock.seconds() })
        .returning()
        .get();
    });
  }

  return async (pubkey, clientAddress) => {
    const known = findTenant(db, pubkey);
    if (known?.stripe_customer_id) return known;
    let signUp = underWay.get(pubkey);
    if (!signUp) {
      if (!known) limit(clientAddress);
      signUp = complete(pubkey).finally(() => underWay.delete(pubkey));
      underWay.set(pubkey, signUp);
    }
    return signUp;
  };
}
