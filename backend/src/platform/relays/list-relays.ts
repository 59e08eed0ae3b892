import { readPubkey } from "@moorage/spec/read-pubkey";
import type { RelaysQuery } from "@moorage/spec/relay";
import { and, eq, or, type SQL } from "drizzle-orm";
import type { Page } from "../api/outputs.ts";
import { contains, newestFirst } from "../api/paging.ts";
import type { Database } from "../db/open-database.ts";
import { type RelayRow, relays } from "./tables.ts";

function matching(text: string): SQL | undefined {
  const read = readPubkey(text);
  if ("pubkey" in read) return eq(relays.tenant, read.pubkey);
  const names = [relays.subdomain, relays.info_name, relays.custom_domain];
  return or(eq(relays.id, text), ...names.map((column) => contains(column, text)));
}

export function listRelays(db: Database, query: RelaysQuery): Page<RelayRow[]> {
  const { tenant, status, q } = query;
  const where = and(
    tenant ? eq(relays.tenant, tenant) : undefined,
    status ? eq(relays.status, status) : undefined,
    q ? matching(q) : undefined,
  );
  return newestFirst(db, relays, where, query);
}
