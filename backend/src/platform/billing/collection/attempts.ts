import { eq } from "drizzle-orm";
import type { Database } from "../../db/open-database.ts";
import { openBolt11s } from "../../lightning/bolt11-records.ts";
import type { Bolt11Row } from "../../lightning/tables.ts";
import type { Billing } from "../billing.ts";
import { type Attempt, attempts, type InvoiceRow, invoices } from "../tables.ts";

/** The purpose of the BOLT11s that pay invoices. */
export const INVOICE_PURPOSE = "invoice";

export function findAttempt(db: Database, invoice: string): Attempt | undefined {
  return db.select().from(attempts).where(eq(attempts.invoice, invoice)).get();
}

/** The ids of the tenant's invoices that have an attempt, whether or not they are still owed. */
export function attemptedInvoices(db: Database, tenant: string): string[] {
  return db
    .select({ id: invoices.id })
    .from(attempts)
    .innerJoin(invoices, eq(invoices.id, attempts.invoice))
    .where(eq(invoices.tenant, tenant))
    .all()
    .map(({ id }) => id);
}

/** Throws if the invoice has an attempt already. */
export function beginAttempt(db: Database, attempt: typeof attempts.$inferInsert): Attempt {
  return db.insert(attempts).values(attempt).returning().get();
}

export function updateAttempt(db: Database, invoice: string, changes: Partial<Attempt>): void {
  db.update(attempts).set(changes).where(eq(attempts.invoice, invoice)).run();
}

export function endAttempt(db: Database, invoice: string): void {
  db.delete(attempts).where(eq(attempts.invoice, invoice)).run();
}

/** The invoice's BOLT11s that may have been paid, or may still be. */
export function bolt11sOf(db: Database, invoice: InvoiceRow): Bolt11Row[] {
  return openBolt11s(db, INVOICE_PURPOSE, invoice.id);
}

/** Asks our wallet about each of them. Says whether it answered for all. */
export function lastLook({ receiver }: Billing, invoice: InvoiceRow): Promise<boolean> {
  return receiver.checkAll(INVOICE_PURPOSE, invoice.id);
}
