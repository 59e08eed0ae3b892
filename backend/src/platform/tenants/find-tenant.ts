import { readPubkey } from "@moorage/spec/read-pubkey";
import { eq, sql } from "drizzle-orm";
import { pathParam, requireOwner } from "../api/access.ts";
import { ApiError } from "../api/api-error.ts";
import type { Access, Caller } from "../api/route.ts";
import type { Database } from "../db/open-database.ts";
import { prepared } from "../db/prepared.ts";
import { type TenantRow, tenants } from "./tables.ts";

const byPubkey = prepared((db) =>
  db
    .select()
    .from(tenants)
    .where(eq(tenants.pubkey, sql.placeholder("pubkey")))
    .prepare(),
);

export function findTenant(db: Database, pubkey: string): TenantRow | undefined {
  return byPubkey(db).get({ pubkey });
}

/** For the tenant that the path's `:pubkey` names, and for admins. */
export function tenantOwner(db: Database): Access<{ caller: Caller; tenant: TenantRow }> {
  return {
    who: "owner",
    check(context) {
      const caller = context.var.authenticate();
      const read = readPubkey(pathParam(context, "pubkey"));
      if ("problem" in read) throw new ApiError("bad-request", `The key ${read.problem}.`);
      requireOwner(caller, read.pubkey);
      const tenant = findTenant(db, read.pubkey);
      if (!tenant) throw new ApiError("not-found", "No tenant has signed up with that key.");
      return { caller, tenant };
    },
  };
}
