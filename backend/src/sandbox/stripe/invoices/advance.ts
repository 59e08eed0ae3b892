import type { Account } from "../account.ts";
import { defaultCard } from "../customers/cards.ts";
import { HOUR } from "../durations.ts";
import { isWebhookFailing } from "../events/emit.ts";
import { reviewSubscription } from "../subscriptions/status.ts";
import { finalizeInvoice } from "./finalize.ts";
import type { Invoice } from "./invoice.ts";
import { chargeCard, recordFailedAttempt } from "./pay.ts";

const LONGEST_WAIT_FOR_WEBHOOK = 72 * HOUR;

/** What Stripe does when a draft's hour is up, or an open invoice's due date has come. */
export function advanceInvoice(account: Account, invoice: Invoice): void {
  if (invoice.status === "draft") {
    finalizeUnasked(account, invoice);
    return;
  }
  // No `invoice.overdue`: Stripe sends that only where an Automation was set up for it.
  invoice.internal.dueDatePassed = true;
  reviewSubscription(account, account.invoices.save(invoice));
}

function finalizeUnasked(account: Account, draft: Invoice): void {
  const now = account.now(draft.test_clock);
  const mayWait = now < draft.created + LONGEST_WAIT_FOR_WEBHOOK;
  if (mayWait && isWebhookFailing(account, "invoice.created", draft)) {
    account.invoices.save({ ...draft, automatically_finalizes_at: now + HOUR });
    return;
  }
  const invoice = finalizeInvoice(account, draft);
  if (invoice.status === "paid" || invoice.collection_method === "send_invoice") return;
  const card = defaultCard(account, invoice.customer);
  if (card) chargeCard(account, invoice, card);
  else recordFailedAttempt(account, invoice);
}
