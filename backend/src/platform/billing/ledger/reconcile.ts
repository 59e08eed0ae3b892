import type { Billing } from "../billing.ts";
import { carryOut, resumeIntent } from "../stripe/carry-out.ts";
import { releaseCredit, settleDrift } from "./credit.ts";
import {
  findSurplus,
  planBalance,
  planCreditNote,
  planFinalise,
  planMarkPaid,
} from "./plan-invoices.ts";
import { dropSpentCover, planSubscription } from "./plan-subscription.ts";
import { readStripe } from "./read-stripe.ts";

/** The first with something to do goes next. Finalising is last, as it applies the balance. */
const PLANNERS = [planCreditNote, planMarkPaid, planBalance, planSubscription, planFinalise];
const BOOKKEEPING = [dropSpentCover, settleDrift, findSurplus, releaseCredit];

/** Far more than any backlog needs, so that a disagreement with Stripe cannot loop for ever. */
const MAX_WRITES = 100;

function nextWrite(billing: Billing, tenant: string, planners: typeof PLANNERS) {
  billing.db.transaction(() => {
    for (const step of BOOKKEEPING) step(billing, tenant);
  });
  for (const planner of planners) {
    const intent = planner(billing, tenant);
    if (intent) return { planner, intent };
  }
  return undefined;
}

/**
 * Makes Stripe match what we know, one stored write at a time. A refusal stops only its own kind
 * of write, and the first is returned. The caller holds the tenant's turn.
 */
export async function reconcile(billing: Billing, tenant: string): Promise<Error | undefined> {
  await resumeIntent(billing, tenant);
  await readStripe(billing, tenant);
  let planners = PLANNERS;
  let firstRefusal: Error | undefined;
  for (let writes = 0; writes < MAX_WRITES; writes++) {
    const next = nextWrite(billing, tenant, planners);
    if (!next) return firstRefusal;
    const refusal = await carryOut(billing, tenant, next.intent);
    if (refusal) planners = planners.filter((planner) => planner !== next.planner);
    if (refusal || next.planner === planSubscription) await readStripe(billing, tenant);
    firstRefusal ??= refusal;
  }
  return new Error(`Stripe still does not match after ${MAX_WRITES} writes.`);
}
