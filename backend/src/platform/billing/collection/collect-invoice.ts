import { ApiError } from "../../api/api-error.ts";
import { type Billing, HOUR } from "../billing.ts";
import { isOwed, requireInvoice, updateInvoice } from "../invoices/invoice-records.ts";
import { openAccount } from "../ledger/accounts.ts";
import type { InvoiceRow } from "../tables.ts";
import { bolt11sOf, findAttempt } from "./attempts.ts";
import { beginAutoPay, tenantWallet } from "./auto-pay.ts";
import { chargeCard, finishCharge } from "./charge-card.ts";
import { endRound, isAtCardStep } from "./rounds.ts";

/** While our own wallet or the price feed is down, the tenant's wallet keeps its place this long. */
const PATIENCE_SECONDS = HOUR;
const RETRY_SECONDS = 5 * 60;

/**
 * Takes the invoice's round as far as it can go now. Whatever it then waits for wakes the job,
 * except for an outage of ours, when it gives the time to try again.
 */
export async function collectInvoice(billing: Billing, id: string): Promise<number | undefined> {
  const { db, clock } = billing;
  const attempt = findAttempt(db, id);
  if (attempt?.method === "nwc") return undefined;
  if (attempt) await finishCharge(billing, attempt, true);

  const invoice = requireInvoice(db, id);
  const { collect_at, tenant } = invoice;
  if (!isOwed(invoice) || collect_at === null || collect_at > clock.seconds()) return undefined;
  if (!isAtCardStep(invoice) && tenantWallet(billing, tenant)) {
    try {
      await beginAutoPay(billing, id, { collect_step: "card" });
      return undefined;
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      if (clock.seconds() < collect_at + PATIENCE_SECONDS) return clock.seconds() + RETRY_SECONDS;
    }
  }
  await takeCardStep(billing, requireInvoice(db, id));
  return undefined;
}

async function takeCardStep(billing: Billing, invoice: InvoiceRow): Promise<void> {
  const { db } = billing;
  if (!isOwed(invoice)) return;
  const { card } = openAccount(billing, invoice.tenant);
  if (!card) return endRound(billing, invoice);
  updateInvoice(db, invoice.id, { collect_step: "card" });
  // A card that was just added does not wait for a BOLT11 that only a refusing wallet has seen.
  const inDoubt = bolt11sOf(db, invoice).filter(({ shown }) => shown || !invoice.card_is_new);
  if (inDoubt.length === 0) await chargeCard(billing, invoice.id, card);
}
