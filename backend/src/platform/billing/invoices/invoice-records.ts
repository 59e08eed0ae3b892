import type { InvoiceStatus } from "@moorage/spec/invoice";
import { and, desc, eq, gt, gte, inArray, isNotNull, isNull, lte, or, type SQL } from "drizzle-orm";
import type { Database } from "../../db/open-database.ts";
import { SMALLEST_CHARGE } from "../billing.ts";
import { type InvoiceRow, invoices } from "../tables.ts";

const UNPAID: InvoiceStatus[] = ["open", "uncollectible"];

/** Whether Stripe still waits for a payment. */
export function isUnpaid({ status }: InvoiceRow): boolean {
  return UNPAID.includes(status);
}

export function isOwed(invoice: InvoiceRow): boolean {
  return isUnpaid(invoice) && invoice.amount_remaining > 0 && invoice.settled_at === null;
}

export function isOverdue(invoice: InvoiceRow, now: number): boolean {
  return isOwed(invoice) && (invoice.called_in || now >= (invoice.due_date ?? Infinity));
}

/** `isOverdue`, for queries across tenants. */
export function overdueAt(now: number): SQL | undefined {
  return and(
    inArray(invoices.status, UNPAID),
    gt(invoices.amount_remaining, 0),
    isNull(invoices.settled_at),
    or(eq(invoices.called_in, true), lte(invoices.due_date, now)),
  );
}

export function findInvoice(db: Database, id: string): InvoiceRow | undefined {
  return db.select().from(invoices).where(eq(invoices.id, id)).get();
}

export function requireInvoice(db: Database, id: string): InvoiceRow {
  const invoice = findInvoice(db, id);
  if (!invoice) throw new Error(`There is no invoice ${id}.`);
  return invoice;
}

export function updateInvoice(db: Database, id: string, changes: Partial<InvoiceRow>): void {
  db.update(invoices).set(changes).where(eq(invoices.id, id)).run();
}

/** The oldest first. */
export function invoicesIn(db: Database, tenant: string, statuses: InvoiceStatus[]): InvoiceRow[] {
  return db
    .select()
    .from(invoices)
    .where(and(eq(invoices.tenant, tenant), inArray(invoices.status, statuses)))
    .orderBy(invoices.seq)
    .all();
}

export function owedInvoices(db: Database, tenant: string): InvoiceRow[] {
  return invoicesIn(db, tenant, UNPAID).filter(isOwed);
}

export function hasOverdueInvoice(db: Database, tenant: string, now: number): boolean {
  return owedInvoices(db, tenant).some((invoice) => isOverdue(invoice, now));
}

/** An invoice that came to nothing, was credited in full or was carried over does not count. */
export function hasPaidInvoice(db: Database, tenant: string): boolean {
  const paid = or(isNotNull(invoices.paid_method), gte(invoices.amount_paid, SMALLEST_CHARGE));
  const where = and(eq(invoices.tenant, tenant), paid);
  return db.select({ id: invoices.id }).from(invoices).where(where).get() !== undefined;
}

/** When the tenant's latest invoices were created, or those of one subscription. Latest first. */
export function invoiceTimes(db: Database, tenant: string, subscription?: string): number[] {
  const ofSubscription = subscription ? eq(invoices.subscription, subscription) : undefined;
  return db
    .select({ at: invoices.created_at })
    .from(invoices)
    .where(and(eq(invoices.tenant, tenant), ofSubscription))
    .orderBy(desc(invoices.created_at))
    .limit(20)
    .all()
    .map(({ at }) => at);
}
