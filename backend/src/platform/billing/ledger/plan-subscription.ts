import { type Billing, DAY } from "../billing.ts";
import { hasOverdueInvoice, invoiceTimes } from "../invoices/invoice-records.ts";
import type { Account } from "../tables.ts";
import { openAccount, setCover } from "./accounts.ts";
import { type Cover, monthlyPrice, NO_RELAYS, sameQuantities } from "./cover.ts";
import { creditUnusedTime, isPaidUp } from "./credit.ts";
import type { Intent } from "./intent.ts";

/** Longer than a call to Stripe can take, so that no change lands in the wrong period. */
export const RENEWAL_MARGIN_SECONDS = 30;

/** Stripe allows a subscription 10 invoices a minute and 20 a day. One is left for the renewal. */
const INVOICE_LIMITS = [
  { invoices: 9, seconds: 60 },
  { invoices: 19, seconds: DAY },
];

/** When the subscription may have another invoice. */
export function nextInvoiceAt({ db }: Billing, tenant: string, cover: Cover): number {
  const latestFirst = invoiceTimes(db, tenant, cover.id);
  const times = INVOICE_LIMITS.map(({ invoices, seconds }) => {
    const oldestCounted = latestFirst[invoices - 1];
    return oldestCounted === undefined ? 0 : oldestCounted + seconds + 1;
  });
  return Math.max(...times);
}

/**
 * The moment at which a single change would have cost the same as the changes that really
 * happened. For one change, that is when it was made.
 */
function changeMoment({ wanted, drift, drift_at: now }: Account, cover: Cover): number {
  const rise = monthlyPrice(wanted) - monthlyPrice(cover.quantities);
  const moment = rise === 0 ? now : now - Math.round(drift / rise);
  return Math.max(cover.periodStart, Math.min(moment, now));
}

/** Ends the cover of a subscription cancelled from outside, once it is used up or not wanted. */
export function dropSpentCover(billing: Billing, tenant: string): void {
  const account = openAccount(billing, tenant);
  const { cover, wanted } = account;
  if (cover?.status !== "canceled") return;
  if (billing.clock.seconds() >= cover.periodEnd) {
    setCover(billing, tenant, null, cover.periodEnd);
  } else if (sameQuantities(wanted, NO_RELAYS)) {
    const at = changeMoment(account, cover);
    creditUnusedTime(billing, tenant, { from: cover, quantities: NO_RELAYS, at });
    setCover(billing, tenant, null, at);
  }
}

/** The next write that brings the subscription closer to the active paid relays, if one is due. */
export function planSubscription(billing: Billing, tenant: string): Intent | undefined {
  const account = openAccount(billing, tenant);
  const { customer, wanted, cover, batch_until, drift_at: now } = account;
  if (batch_until !== null && batch_until > now) return undefined;
  if (!cover) {
    if (sameQuantities(wanted, NO_RELAYS)) return undefined;
    if (!customer) return { kind: "create-customer" };
    return { kind: "create-subscription", quantities: wanted };
  }
  if (now >= cover.periodEnd - RENEWAL_MARGIN_SECONDS) return undefined;
  if (cover.status === "canceled") {
    if (hasOverdueInvoice(billing.db, tenant, now)) return undefined;
    return { kind: "create-subscription", quantities: cover.quantities, billFrom: cover.periodEnd };
  }
  return sameQuantities(wanted, cover.quantities) ? undefined : planChange(billing, account, cover);
}

function planChange(billing: Billing, account: Account, from: Cover): Intent | undefined {
  const { tenant, wanted: quantities, drift_at: now } = account;
  const at = changeMoment(account, from);
  const mayInvoice = nextInvoiceAt(billing, tenant, from) <= now;
  const kind = sameQuantities(quantities, NO_RELAYS)
    ? "cancel-subscription"
    : "update-subscription";
  if (monthlyPrice(quantities) > monthlyPrice(from.quantities)) {
    return mayInvoice ? { kind, from, quantities, at, prorate: true } : undefined;
  }
  // Stripe credits unused time whether or not it was paid for.
  const isWholePeriod = from.periodEnd - from.periodStart === from.monthSeconds;
  const prorate = mayInvoice && isWholePeriod && isPaidUp(billing, tenant, at);
  return { kind, from, quantities, at, prorate };
}
