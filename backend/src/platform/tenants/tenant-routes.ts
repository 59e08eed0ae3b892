import { SearchQuery } from "@moorage/spec/envelope";
import { readPubkey } from "@moorage/spec/read-pubkey";
import { Identity, Tenant, TenantUpdate } from "@moorage/spec/tenant";
import { eq, or, type SQL } from "drizzle-orm";
import { z } from "zod";
import type { Clock } from "../../nostr/clock.ts";
import { recordActivity } from "../activity/activity-log.ts";
import { adminOnly, signedIn } from "../api/access.ts";
import { jsonBody, noInput, query } from "../api/inputs.ts";
import { json, paged } from "../api/outputs.ts";
import { contains, mapPage, newestFirst } from "../api/paging.ts";
import { type Route, route } from "../api/route.ts";
import type { Database } from "../db/open-database.ts";
import type { SecretBox } from "../db/secret-box.ts";
import type { BillingHooks } from "./billing-hooks.ts";
import { tenantOwner } from "./find-tenant.ts";
import type { SignUp } from "./sign-up.ts";
import { type TenantRow, tenants } from "./tables.ts";

interface Dependencies {
  db: Database;
  clock: Clock;
  box: SecretBox;
  billing: BillingHooks;
  signUp: SignUp;
  /** Throws an `ApiError` unless the URL leads to a wallet that can pay. */
  checkWallet(nwcUrl: string, pubkey: string): Promise<void>;
}

function tenantView(row: TenantRow): Tenant {
  return { ...row, nwc_is_set: row.sealed_nwc_url !== null };
}

function matching(text: string | undefined): SQL | undefined {
  if (text === undefined) return undefined;
  const read = readPubkey(text);
  if ("pubkey" in read) return eq(tenants.pubkey, read.pubkey);
  return or(contains(tenants.pubkey, text), contains(tenants.stripe_customer_id, text));
}

async function saveWallet(dependencies: Dependencies, pubkey: string, url: string, actor: string) {
  const { db, box, billing, checkWallet } = dependencies;
  if (url) await checkWallet(url, pubkey);
  return db.transaction(() => {
    const saved = db
      .update(tenants)
      .set({ sealed_nwc_url: url ? box.seal(url) : null, nwc_error: null })
      .where(eq(tenants.pubkey, pubkey))
      .returning()
      .get();
    recordActivity(dependencies, "update_tenant", { tenant: pubkey }, actor);
    if (url) billing.walletAdded(pubkey);
    return saved;
  });
}

export function tenantRoutes(dependencies: Dependencies): Route[] {
  const { db, signUp } = dependencies;
  const updateAt = (path: string) =>
    route({
      method: "put",
      path,
      summary: "Connect or disconnect a tenant's wallet",
      access: tenantOwner(db),
      input: jsonBody(TenantUpdate),
      output: json(Tenant),
      async handle({ caller, tenant }, { nwc_url }) {
        if (nwc_url === undefined) return tenantView(tenant);
        return tenantView(await saveWallet(dependencies, tenant.pubkey, nwc_url, caller.pubkey));
      },
    });

  return [
    route({
      method: "get",
      path: "/identity",
      summary: "Who the caller is",
      access: signedIn,
      input: noInput,
      output: json(Identity),
      handle: ({ pubkey, isAdmin }) => ({ pubkey, is_admin: isAdmin }),
    }),
    route({
      method: "post",
      path: "/tenants",
      summary: "Sign the caller up, once",
      access: signedIn,
      input: noInput,
      output: json(Tenant),
      handle: async ({ pubkey }, _input, context) =>
        tenantView(await signUp(pubkey, context.var.clientAddress())),
    }),
    route({
      method: "get",
      path: "/tenants",
      summary: "All tenants, newest first",
      access: adminOnly,
      input: query(SearchQuery),
      output: paged(z.array(Tenant)),
      handle: (_admin, page) =>
        mapPage(newestFirst(db, tenants, matching(page.q), page), tenantView),
    }),
    route({
      method: "get",
      path: "/tenants/:pubkey",
      summary: "One tenant",
      access: tenantOwner(db),
      input: noInput,
      output: json(Tenant),
      handle: ({ tenant }) => tenantView(tenant),
    }),
    updateAt("/tenants/:pubkey"),
    updateAt("/tenants/:pubkey/billing"),
  ];
}
