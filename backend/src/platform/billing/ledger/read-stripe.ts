import type Stripe from "stripe";
import type { Billing } from "../billing.ts";
import { collectSoon } from "../collection/rounds.ts";
import { owedInvoices, updateInvoice } from "../invoices/invoice-records.ts";
import { fetchChangedInvoices, mirrorInvoices } from "../invoices/mirror.ts";
import { idOf } from "../invoices/read-invoice.ts";
import { openAccount, setCover, updateAccount, updateTenant } from "./accounts.ts";
import { type Cover, readCover } from "./cover.ts";

/** Reads the tenant's card, subscription and invoices. Events only say when this is worth doing. */
export async function readStripe(billing: Billing, tenant: string): Promise<void> {
  const { db, stripe, prices } = billing;
  const { customer, cover } = openAccount(billing, tenant);
  if (!customer) return;
  const card = defaultCard(await stripe.customers.retrieve(customer));
  // Before the invoices, so that we never know of a period without knowing of its invoice.
  const subscription =
    cover && cover.status !== "canceled" ? await stripe.subscriptions.retrieve(cover.id) : null;
  const invoices = await fetchChangedInvoices(billing, tenant, customer);

  db.transaction(() => {
    mirrorInvoices(billing, tenant, invoices);
    if (cover && subscription) {
      followSubscription(billing, tenant, cover, readCover(subscription, prices, cover));
    }
    followCard(billing, tenant, card);
  });
}

function defaultCard(customer: Stripe.Customer | Stripe.DeletedCustomer): string | null {
  return customer.deleted ? null : idOf(customer.invoice_settings.default_payment_method);
}

function followSubscription(billing: Billing, tenant: string, before: Cover, cover: Cover): void {
  const { db, clock } = billing;
  setCover(billing, tenant, cover, clock.seconds());
  // Our own cancellations are recorded before any reading, so this one came from outside.
  if (cover.status === "active" || cover.status === before.status) return;
  for (const { id } of owedInvoices(db, tenant)) updateInvoice(db, id, { called_in: true });
}

function followCard(billing: Billing, tenant: string, card: string | null): void {
  if (card !== openAccount(billing, tenant).card) {
    updateAccount(billing, tenant, { card });
    if (card) collectSoon(billing, tenant, { card_is_new: true, needs_card_action: false });
  }
  updateTenant(billing.db, tenant, { card_is_set: card !== null });
}
