import type { Bolt11 } from "@moorage/spec/invoice";
import { ApiError } from "../../api/api-error.ts";
import { showBolt11 } from "../../lightning/bolt11-records.ts";
import { satsFor } from "../../lightning/exchange-rate.ts";
import type { Bolt11Row } from "../../lightning/tables.ts";
import type { Billing, Lightning } from "../billing.ts";
import { isOwed, requireInvoice } from "../invoices/invoice-records.ts";
import type { InvoiceRow } from "../tables.ts";
import { bolt11sOf, findAttempt, INVOICE_PURPOSE, lastLook } from "./attempts.ts";

function walletIsDown(): ApiError {
  return new ApiError("unavailable", "Our Lightning wallet is not answering. Try again shortly.");
}

/** Before another way of paying begins: one of the invoice's BOLT11s may just have been paid. */
export async function requireLastLook(billing: Billing, invoice: InvoiceRow): Promise<void> {
  if (!(await lastLook(billing, invoice))) throw walletIsDown();
}

export function paymentInProgress(): ApiError {
  const message =
    "A payment of this invoice is under way, and another could charge you twice. Please wait for it.";
  return new ApiError("payment-in-progress", message);
}

export function requireLightning({ lightning }: Billing): Lightning {
  if (lightning) return lightning;
  throw new ApiError("unavailable", "This service does not take Lightning. Pay by card instead.");
}

export function requireOwed({ db }: Billing, id: string): InvoiceRow {
  const invoice = requireInvoice(db, id);
  if (isOwed(invoice)) return invoice;
  throw new ApiError("invoice-not-open", "There is nothing to pay on this invoice.");
}

/** A credit note that is still to be issued is taken off already. */
function amountToPay({ status, amount_remaining, credit_due }: InvoiceRow): number {
  return status === "open" ? amount_remaining - credit_due : amount_remaining;
}

/** The BOLT11 that auto-pay and the QR code share, while it has `seconds` to live. */
function sharedBolt11(billing: Billing, id: string, seconds = 0): Bolt11Row | undefined {
  const { db, clock } = billing;
  const invoice = requireOwed(billing, id);
  const attempt = findAttempt(db, id);
  if (attempt?.method === "card") throw paymentInProgress();
  const isInUse = (row: Bolt11Row) => row.shown || row.payment_hash === attempt?.key;
  const shared = bolt11sOf(db, invoice)
    .filter(({ expires_at }) => expires_at > clock.seconds() + seconds)
    .find((row) => isInUse(row) || row.amount_cents === amountToPay(invoice));
  if (!shared && attempt) throw paymentInProgress();
  return shared;
}

/** The shared BOLT11 or a new one. The caller holds the tenant's turn. Throws an `ApiError`. */
export async function obtainBolt11(billing: Billing, id: string, seconds = 0): Promise<Bolt11Row> {
  const { platformWallet, rate } = requireLightning(billing);
  const shared = sharedBolt11(billing, id, seconds);
  if (shared) return shared;
  if (!(await platformWallet.isFit())) throw walletIsDown();
  await requireLastLook(billing, requireOwed(billing, id));
  const price = await rate.current();
  if (!price) {
    throw new ApiError("unavailable", "The price of bitcoin is not available. Try again shortly.");
  }

  const invoice = requireOwed(billing, id);
  const amount_cents = amountToPay(invoice);
  if (amount_cents <= 0) throw new ApiError("invoice-not-open", "This invoice is being credited.");
  if (invoice.currency !== "usd") {
    throw new ApiError("unavailable", "Only invoices in US dollars can be paid by Lightning.");
  }
  const terms = {
    purpose: INVOICE_PURPOSE,
    subject: id,
    wallet: "platform",
    amount_cents,
    amount_sats: satsFor(amount_cents, price.centsPerBitcoin),
    cents_per_bitcoin: price.centsPerBitcoin,
  };
  const description = `${billing.platformName} invoice ${invoice.number ?? id}`;
  const issued = await billing.receiver.issue(platformWallet.wallet, terms, description);
  if (issued.status === "ok") return issued.value;
  billing.log.warn({ invoice: id, problem: issued.message }, "could not make a BOLT11");
  throw walletIsDown();
}

/** For the QR code. One that exists already is given even while Stripe keeps the turn waiting. */
export async function offerBolt11(billing: Billing, { id, tenant }: InvoiceRow): Promise<Bolt11> {
  const { db, turns } = billing;
  const shared = sharedBolt11(billing, id);
  if (shared) return showBolt11(db, shared);
  return turns.take(tenant, async () => showBolt11(db, await obtainBolt11(billing, id)));
}
