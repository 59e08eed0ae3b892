import { parseNwcUrl } from "../../../nostr/nwc/nwc-url.ts";
import type { Outcome } from "../../../nostr/nwc/outcome.ts";
import type { Wallet } from "../../../nostr/nwc/wallet.ts";
import { findOpenBolt11 } from "../../lightning/bolt11-records.ts";
import { findTenant } from "../../tenants/find-tenant.ts";
import { AUTO_PAY, BILL_TENANT, type Billing } from "../billing.ts";
import {
  isOwed,
  owedInvoices,
  requireInvoice,
  updateInvoice,
} from "../invoices/invoice-records.ts";
import { fetchInvoice } from "../invoices/mirror.ts";
import { updateTenant } from "../ledger/accounts.ts";
import type { Attempt, InvoiceRow } from "../tables.ts";
import { beginAttempt, endAttempt, findAttempt, updateAttempt } from "./attempts.ts";
import { countCollection } from "./collection-counts.ts";
import { obtainBolt11, requireLastLook } from "./invoice-bolt11.ts";
import { collectSoon } from "./rounds.ts";

/** A wallet is not handed a BOLT11 that would expire while it looks for a route. */
const SECONDS_TO_PAY = 60;

export function tenantWallet({ db, box, lightning }: Billing, tenant: string): Wallet | undefined {
  const sealed = findTenant(db, tenant)?.sealed_nwc_url;
  if (!sealed || !lightning) return undefined;
  const connection = parseNwcUrl(box.open(sealed));
  return typeof connection === "string" ? undefined : lightning.tenantWallets.wallet(connection);
}

/** Writes the attempt down. The wallet is asked outside the tenant's turn, as it may be slow. */
export async function beginAutoPay(
  billing: Billing,
  id: string,
  progress: Partial<InvoiceRow>,
): Promise<void> {
  const { db, queue } = billing;
  const { payment_hash } = await obtainBolt11(billing, id, SECONDS_TO_PAY);
  db.transaction(() => {
    beginAttempt(db, { invoice: id, method: "nwc", key: payment_hash });
    updateInvoice(db, id, progress);
    queue.enqueue(AUTO_PAY, id);
  });
}

/** A new wallet gets an unresolved attempt's own BOLT11, which cannot be paid twice. */
export function tryNewWallet(billing: Billing, tenant: string): void {
  const { db, queue } = billing;
  collectSoon(billing, tenant, { collect_step: "wallet" });
  for (const { id } of owedInvoices(db, tenant)) {
    if (findAttempt(db, id)?.method !== "nwc") continue;
    updateAttempt(db, id, { answered: false, error: null });
    queue.enqueue(AUTO_PAY, id);
  }
}

/** Asks the tenant's wallet to pay the attempt's BOLT11, unless it has answered already. */
export function askWallet(billing: Billing, id: string): Promise<void> {
  const { db, clock, receiver, turns } = billing;
  return turns.take(id, async () => {
    const attempt = findAttempt(db, id);
    if (attempt?.method !== "nwc" || attempt.answered) return;
    const needed = await isStillNeeded(billing, attempt);
    const row = findOpenBolt11(db, attempt.key);
    const wallet = tenantWallet(billing, requireInvoice(db, id).tenant);
    if (!needed || !row || !wallet || row.expires_at <= clock.seconds()) {
      return recordAnswer(billing, attempt, undefined);
    }
    updateAttempt(db, id, { asked: true });
    const answer = await wallet.payInvoice(row.bolt11);
    if (answer.status === "ok" || answer.status === "unknown") await receiver.check(row);
    recordAnswer(billing, attempt, answer);
  });
}

/** This job may run long after its attempt began, and the invoice may have been paid since. */
async function isStillNeeded(billing: Billing, { invoice: id }: Attempt): Promise<boolean> {
  if (!isOwed(requireInvoice(billing.db, id))) return false;
  const { status } = await fetchInvoice(billing, id);
  if (status === "paid" || status === "void") return false;
  await requireLastLook(billing, requireInvoice(billing.db, id));
  return isOwed(requireInvoice(billing.db, id));
}

/** `attempt` is as it was before this call. Without an answer, the wallet was not asked now. */
function recordAnswer(billing: Billing, attempt: Attempt, answer: Outcome<null> | undefined) {
  const { db, queue } = billing;
  const { invoice: id, key, asked: askedBefore } = attempt;
  db.transaction(() => {
    if (findAttempt(db, id)?.key !== key) return;
    const { tenant } = requireInvoice(db, id);
    const error = answer && answer.status !== "ok" ? answer.message : null;
    if (error) updateTenant(db, tenant, { nwc_error: error });
    // A refusal says nothing about an earlier request, which may be in flight.
    const mayPay = askedBefore || answer?.status === "ok" || answer?.status === "unknown";
    if (mayPay) {
      updateAttempt(db, id, { answered: true, error });
    } else {
      endAttempt(db, id);
      if (answer) countCollection(db, "nwc", "failed");
      else updateInvoice(db, id, { collect_step: "wallet" });
    }
    queue.enqueue(BILL_TENANT, tenant);
  });
}
