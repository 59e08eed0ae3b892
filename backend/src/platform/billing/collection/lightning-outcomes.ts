import type { Purpose } from "../../lightning/receiver.ts";
import type { Bolt11Row } from "../../lightning/tables.ts";
import { BILL_TENANT, type Billing } from "../billing.ts";
import { isOwed, requireInvoice, updateInvoice } from "../invoices/invoice-records.ts";
import { updateTenant } from "../ledger/accounts.ts";
import { notifyPaid } from "../standing/notices.ts";
import { forgive } from "../standing/restore.ts";
import { payments } from "../tables.ts";
import { endAttempt, findAttempt } from "./attempts.ts";
import { countCollection } from "./collection-counts.ts";

function endAutoPay({ db }: Billing, row: Bolt11Row) {
  const attempt = findAttempt(db, row.subject);
  if (attempt?.key !== row.payment_hash) return undefined;
  endAttempt(db, row.subject);
  return attempt;
}

/** The tenant is in good standing from here on, however long Stripe takes to hear of it. */
function recordPayment(billing: Billing, row: Bolt11Row): void {
  const { db, clock, queue } = billing;
  const invoice = requireInvoice(db, row.subject);
  const { id, tenant } = invoice;
  const amount = row.amount_cents ?? 0;
  const attempt = endAutoPay(billing, row);
  // Nothing says who paid a shared BOLT11. After a wallet's error, the person is the likelier.
  const byWallet = attempt?.asked && !(attempt.error && row.shown);
  const method = byWallet ? "nwc" : "lightning";

  const now = clock.seconds();
  const { payment_hash } = row;
  db.insert(payments)
    .values({ payment_hash, invoice: id, tenant, amount, created_at: now, state: "received" })
    .run();
  countCollection(db, method, "paid");
  if (byWallet) updateTenant(db, tenant, { nwc_error: null });
  if (isOwed(invoice)) {
    updateInvoice(db, id, { settled_at: now, paid_method: method });
    notifyPaid(billing, invoice, amount);
    forgive(billing, tenant);
  }
  queue.enqueue(BILL_TENANT, tenant);
}

function recordNoPayment(billing: Billing, row: Bolt11Row): void {
  const { db, queue } = billing;
  const invoice = requireInvoice(db, row.subject);
  const attempt = endAutoPay(billing, row);
  if (attempt?.asked) {
    const nwc_error = attempt.error ?? "The wallet's payment never arrived.";
    updateTenant(db, invoice.tenant, { nwc_error });
    countCollection(db, "nwc", "failed");
  }
  if (isOwed(invoice)) queue.enqueue(BILL_TENANT, invoice.tenant);
}

export function invoicePurpose(billing: Billing): Purpose {
  return {
    walletOf: () => billing.lightning?.platformWallet.wallet,
    settled: (row) => recordPayment(billing, row),
    unpaid: (row) => recordNoPayment(billing, row),
  };
}
