import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import type { Billing } from "../billing.ts";
import type { Intent } from "../ledger/intent.ts";
import { intents } from "../tables.ts";
import { adjustBalance, createCustomer } from "./customer-operations.ts";
import { finaliseInvoice, issueCreditNote, markPaid } from "./invoice-operations.ts";
import { type Operation, perform } from "./operation.ts";
import {
  cancelSubscription,
  createSubscription,
  updateSubscription,
} from "./subscription-operations.ts";

function operationFor(billing: Billing, tenant: string, key: string, intent: Intent): Operation {
  switch (intent.kind) {
    case "create-customer":
      return createCustomer(billing, tenant, key);
    case "create-subscription":
      return createSubscription(billing, tenant, key, intent);
    case "update-subscription":
      return updateSubscription(billing, tenant, key, intent);
    case "cancel-subscription":
      return cancelSubscription(billing, tenant, key, intent);
    case "finalise-invoice":
      return finaliseInvoice(billing, tenant, intent);
    case "credit-note":
      return issueCreditNote(billing, tenant, key, intent);
    case "mark-paid":
      return markPaid(billing, tenant, intent);
    case "adjust-balance":
      return adjustBalance(billing, tenant, key, intent);
  }
}

async function finish(billing: Billing, row: typeof intents.$inferSelect, resumed: boolean) {
  const { db } = billing;
  const { tenant, idempotency_key: key, intent } = row;
  const performed = await perform(operationFor(billing, tenant, key, intent), key, resumed);
  return db.transaction(() => {
    db.delete(intents).where(eq(intents.tenant, tenant)).run();
    if ("refusal" in performed) return new Error(`${intent.kind}: ${performed.refusal.message}`);
    performed.record();
    return undefined;
  });
}

/**
 * Stores the intent under a random key, then sends it. Gives Stripe's refusal, if any. It throws
 * when the outcome is unknown, and then nothing else may be done until `resumeIntent` succeeds.
 */
export function carryOut(
  billing: Billing,
  tenant: string,
  intent: Intent,
): Promise<Error | undefined> {
  const row = { tenant, idempotency_key: randomUUID(), intent };
  billing.db.insert(intents).values(row).run();
  return finish(billing, row, false);
}

/** Finishes an interrupted write. One that is refused is dropped, and planned afresh. */
export async function resumeIntent(billing: Billing, tenant: string): Promise<void> {
  const row = billing.db.select().from(intents).where(eq(intents.tenant, tenant)).get();
  if (row) await finish(billing, row, true);
}
