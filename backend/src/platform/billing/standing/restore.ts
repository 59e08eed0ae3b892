import type { RelayStatus } from "@moorage/spec/relay";
import { and, eq, isNotNull, ne } from "drizzle-orm";
import type { Database } from "../../db/open-database.ts";
import { changeRelay } from "../../relays/relay-records.ts";
import { type RelayRow, relays } from "../../relays/tables.ts";
import { tenants } from "../../tenants/tables.ts";
import type { Billing } from "../billing.ts";
import { isOverdue, owedInvoices } from "../invoices/invoice-records.ts";
import { countRelays } from "../ledger/accounts.ts";
import { notifyRestored } from "./notices.ts";

export function paidRelays(db: Database, tenant: string, status: RelayStatus): RelayRow[] {
  return db
    .select()
    .from(relays)
    .where(and(eq(relays.tenant, tenant), eq(relays.status, status), ne(relays.plan, "free")))
    .all();
}

/** Lifts whatever the invoices no longer justify. Called in each transaction that changes one. */
export function forgive(billing: Billing, tenant: string): void {
  const { db, clock } = billing;
  const owed = owedInvoices(db, tenant);
  if (owed.length === 0) {
    db.update(tenants)
      .set({ past_due_at: null })
      .where(and(eq(tenants.pubkey, tenant), isNotNull(tenants.past_due_at)))
      .run();
  }
  if (owed.some((invoice) => isOverdue(invoice, clock.seconds()))) return;

  const suspended = paidRelays(db, tenant, "delinquent");
  const [first] = suspended;
  if (!first) return;
  for (const relay of suspended) {
    changeRelay(billing, relay, { status: "active" }, { type: "activate_relay", actor: null });
  }
  countRelays(billing, tenant);
  notifyRestored(billing, tenant, `${first.id}:${first.revision}`);
}
