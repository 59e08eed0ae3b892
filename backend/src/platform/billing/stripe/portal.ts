import { readFact, writeFact } from "../../db/facts.ts";
import type { Billing } from "../billing.ts";
import { isMissing } from "./operation.ts";

const CONFIGURATION = "stripe_portal_configuration";

/** Cards only: the portal's invoice history would let a tenant pay outside our one attempt. */
async function configure({ db, stripe }: Billing): Promise<string> {
  const { id } = await stripe.billingPortal.configurations.create({
    features: { payment_method_update: { enabled: true }, invoice_history: { enabled: false } },
  });
  writeFact(db, CONFIGURATION, id);
  return id;
}

/** The address of Stripe's page for saving a card, which makes it the customer's default. */
export async function portalUrl(billing: Billing, customer: string, return_url: string) {
  const { db, stripe, turns } = billing;
  async function open(configuration: string): Promise<string> {
    const { url } = await stripe.billingPortal.sessions.create({
      customer,
      configuration,
      return_url,
      flow_data: {
        type: "payment_method_update",
        after_completion: { type: "redirect", redirect: { return_url } },
      },
    });
    return url;
  }
  const configuration = await turns.take(
    CONFIGURATION,
    async () => readFact(db, CONFIGURATION) ?? configure(billing),
  );
  try {
    return await open(configuration);
  } catch (error) {
    if (isMissing(error, "configuration")) return open(await configure(billing));
    throw error;
  }
}
