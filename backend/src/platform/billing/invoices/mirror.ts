import { eq } from "drizzle-orm";
import type Stripe from "stripe";
import { type Billing, SMALLEST_CHARGE } from "../billing.ts";
import { countCollection } from "../collection/collection-counts.ts";
import { notifyPaid } from "../standing/notices.ts";
import { forgive } from "../standing/restore.ts";
import { invoices } from "../tables.ts";
import { findInvoice, invoicesIn, invoiceTimes } from "./invoice-records.ts";
import { readInvoice } from "./read-invoice.ts";

/** What tells a card payment from one that we reported, and is sent only when asked for. */
export const EXPANDED = ["amount_paid_off_stripe"];

export function fetchInvoice({ stripe }: Billing, id: string): Promise<Stripe.Invoice> {
  return stripe.invoices.retrieve(id, { expand: EXPANDED });
}

/** All that are new or can still change, the oldest first. Paid and void ones never change. */
export async function fetchChangedInvoices(
  { db, stripe }: Billing,
  tenant: string,
  customer: string,
): Promise<Stripe.Invoice[]> {
  const unfinished = invoicesIn(db, tenant, ["draft", "open", "uncollectible"]);
  const [latest = 0] = invoiceTimes(db, tenant);
  const since = Math.min(latest, ...unfinished.map(({ created_at }) => created_at));
  const expand = EXPANDED.map((field) => `data.${field}`);
  const listed = stripe.invoices.list({ customer, created: { gte: since }, limit: 100, expand });
  const changed: Stripe.Invoice[] = [];
  for await (const invoice of listed) changed.unshift(invoice);
  return changed;
}

/** Takes the whole of `fetchChangedInvoices`: a draft that is not among them has been deleted. */
export function mirrorInvoices(billing: Billing, tenant: string, changed: Stripe.Invoice[]): void {
  const { db } = billing;
  for (const draft of invoicesIn(db, tenant, ["draft"])) {
    if (changed.some(({ id }) => id === draft.id)) continue;
    db.delete(invoices).where(eq(invoices.id, draft.id)).run();
  }
  for (const invoice of changed) store(billing, tenant, invoice);
  forgive(billing, tenant);
}

export function mirrorInvoice(billing: Billing, tenant: string, invoice: Stripe.Invoice): void {
  store(billing, tenant, invoice);
  forgive(billing, tenant);
}

function store(billing: Billing, tenant: string, invoice: Stripe.Invoice): void {
  const { db, clock } = billing;
  const known = findInvoice(db, invoice.id);
  const byCard = invoice.amount_paid > (invoice.amount_paid_off_stripe ?? 0);
  const fields = { ...readInvoice(invoice), ...(byCard && { paid_method: "card" as const }) };
  // Stripe itself collects an invoice that the operator made in any other way.
  const collect_at = invoice.collection_method === "send_invoice" ? clock.seconds() : null;
  const row = db
    .insert(invoices)
    .values({ ...fields, tenant, collect_at })
    .onConflictDoUpdate({ target: invoices.id, set: fields })
    .returning()
    .get();
  if (row.status !== "paid" || known?.status === "paid") return;
  if (byCard) countCollection(db, "card", "paid");
  if (row.amount_paid >= SMALLEST_CHARGE) notifyPaid(billing, row, row.amount_paid);
}
