import { eq } from "drizzle-orm";
import type Stripe from "stripe";
import type { Billing } from "../billing.ts";
import { addToBalance, requireCustomer, updateAccount, updateTenant } from "../ledger/accounts.ts";
import type { AdjustBalance } from "../ledger/intent.ts";
import { payments } from "../tables.ts";
import type { Operation } from "./operation.ts";

export function createCustomer(billing: Billing, tenant: string, key: string): Operation {
  const { db, stripe, emailDomain } = billing;
  // Stripe wants an address before it will make invoices. Nothing is ever sent to it.
  const email = `${tenant}@${emailDomain}`;
  const recording = (customer: Stripe.Customer) => () => {
    updateAccount(billing, tenant, { customer: customer.id });
    updateTenant(db, tenant, { stripe_customer_id: customer.id });
  };
  return {
    async send(options) {
      const metadata = { pubkey: tenant, intent: key };
      return recording(await stripe.customers.create({ email, metadata }, options));
    },
    async find() {
      const { data } = await stripe.customers.list({ email, limit: 100 });
      const made = data.find(({ metadata }) => metadata.intent === key);
      return made && recording(made);
    },
  };
}

export function adjustBalance(
  billing: Billing,
  tenant: string,
  key: string,
  { amount, payment }: AdjustBalance,
): Operation {
  const { db, stripe } = billing;
  const customer = requireCustomer(billing, tenant);
  const reason = amount < 0 ? "Unused time" : "Time not billed before";
  const description = payment ? `Lightning payment ${payment}, beyond what was owed` : reason;
  const record = () => {
    if (!payment) return addToBalance(billing, tenant, -amount);
    db.update(payments).set({ state: "booked" }).where(eq(payments.payment_hash, payment)).run();
  };
  return {
    async send(options) {
      const params = { amount, currency: "usd", description, metadata: { intent: key } };
      await stripe.customers.createBalanceTransaction(customer, params, options);
      return record;
    },
    async find() {
      const { data } = await stripe.customers.listBalanceTransactions(customer, { limit: 100 });
      return data.some(({ metadata }) => metadata?.intent === key) ? record : undefined;
    },
  };
}
