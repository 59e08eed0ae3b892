import { Turns } from "../../nostr/turns.ts";
import type { JobHandler } from "../jobs/job-runner.ts";
import { billTenant } from "./bill-tenant.ts";
import { AUTO_PAY, BILL_TENANT, type Billing } from "./billing.ts";
import { INVOICE_PURPOSE } from "./collection/attempts.ts";
import { askWallet } from "./collection/auto-pay.ts";
import { invoicePurpose } from "./collection/lightning-outcomes.ts";
import { billingHooks } from "./hooks.ts";
import { SWEEP_EVENTS, startSweeping, sweepEvents } from "./stripe/events.ts";

export function openBilling(parts: Omit<Billing, "turns">) {
  const billing = { ...parts, turns: new Turns() };
  billing.receiver.serve(INVOICE_PURPOSE, invoicePurpose(billing));
  startSweeping(billing);
  const handlers: JobHandler[] = [
    // Stripe allows 25 requests a second to one endpoint.
    { kind: BILL_TENANT, concurrency: 8, run: (tenant) => billTenant(billing, tenant) },
    // Wallets that never answer hold their places for minutes.
    {
      kind: AUTO_PAY,
      concurrency: 500,
      run: (invoice) => askWallet(billing, invoice).then(() => undefined),
    },
    { kind: SWEEP_EVENTS, longestWaitSeconds: 3600, run: () => sweepEvents(billing) },
  ];
  return { billing, handlers, hooks: billingHooks(billing) };
}
