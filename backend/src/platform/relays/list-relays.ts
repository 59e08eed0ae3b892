import { readPubkey } from "@moorage/spec/read-pubkey";
import type { RelaysQuery } from "@moorage/spec/relay";
import { and, desc, eq, lt, or, type SQL, sql } from "drizzle-orm";
import type { Page } from "../api/outputs.ts";
import { contains, hasStatus, newestFirst, pageOf } from "../api/paging.ts";
import type { Database } from "../db/open-database.ts";
import { prepared } from "../db/prepared.ts";
import { type RelayRow, relays } from "./tables.ts";

/** What the dashboard asks for on every page. */
const ofTenant = prepared((db) =>
  db
    .select({ seq: relays.seq })
    .from(relays)
    .where(
      and(eq(relays.tenant, sql.placeholder("tenant")), lt(relays.seq, sql.placeholder("before"))),
    )
    .orderBy(desc(relays.seq))
    .limit(sql.placeholder("count"))
    .prepare(),
);

function matching(text: string): SQL | undefined {
  const read = readPubkey(text);
  if ("pubkey" in read) return eq(relays.tenant, read.pubkey);
  const names = [relays.subdomain, relays.info_name, relays.custom_domain];
  return or(eq(relays.id, text), ...names.map((column) => contains(column, text)));
}

export function listRelays(db: Database, query: RelaysQuery): Page<RelayRow[]> {
  const { tenant, status, q } = query;
  if (tenant && !status && !q) {
    return pageOf(db, relays, (range) => ofTenant(db).all({ tenant, ...range }), query);
  }
  const where = and(
    tenant ? eq(relays.tenant, tenant) : undefined,
    status ? hasStatus(relays.status, status, q) : undefined,
    q ? matching(q) : undefined,
  );
  return newestFirst(db, relays, where, query);
}
