import { z } from "zod";
import type { Account } from "../account.ts";
import { invalid } from "../errors.ts";
import { emit } from "../events/emit.ts";
import { datedPageParams, pageOf, pageParams } from "../http/paging.ts";
import {
  currency,
  integer,
  MAX_CENTS,
  optionalId,
  optionalText,
  type Params,
} from "../http/params.ts";
import { route } from "../http/route.ts";
import { mergeMetadata, metadataParam } from "../metadata.ts";
import { requireAttachedCard } from "./cards.ts";
import { type Customer, moveBalance, newCustomer, updateCustomer } from "./customer.ts";

const customerParams = {
  description: optionalText(350),
  email: optionalText(512),
  invoice_settings: z.strictObject({ default_payment_method: optionalText(255) }).optional(),
  metadata: metadataParam,
  name: optionalText(256),
};

const adjustmentParams = {
  amount: integer(-MAX_CENTS, MAX_CENTS),
  currency,
  description: optionalText(350),
  metadata: metadataParam,
};

/** The domain needs a dot: Stripe refuses `name@localhost`. */
const EMAIL = /^[^\s@]+@[a-z0-9-]+(\.[a-z0-9-]+)+$/i;

export const customerRoutes = [
  route(
    "POST /v1/customers",
    { ...customerParams, test_clock: optionalId },
    ({ account, params }) => {
      const { test_clock, ...fields } = params;
      if (test_clock) account.testClocks.require(test_clock, "test_clock");
      const customer = withFields(account, newCustomer(account, test_clock ?? null), fields);
      emit(account, "customer.created", customer);
      return account.customers.save(customer);
    },
  ),
  route(
    "GET /v1/customers",
    { ...datedPageParams, email: z.string().optional(), test_clock: optionalId },
    ({ account, params }) =>
      pageOf(account.customers, params, {
        url: "/v1/customers",
        lookup: params.email,
        keep: (customer) => customer.test_clock === (params.test_clock ?? null),
      }),
  ),
  route("GET /v1/customers/{id}", {}, ({ account, id }) => account.customers.require(id)),
  route("POST /v1/customers/{id}", customerParams, ({ account, id, params }) =>
    updateCustomer(account, withFields(account, account.customers.require(id), params)),
  ),
  route(
    "POST /v1/customers/{id}/balance_transactions",
    adjustmentParams,
    ({ account, id, params }) =>
      moveBalance(account, id, {
        type: "adjustment",
        amount: params.amount,
        description: params.description ?? null,
        metadata: mergeMetadata({}, params.metadata),
      }),
  ),
  route("GET /v1/customers/{id}/balance_transactions", pageParams, ({ account, id, params }) =>
    pageOf(account.balanceTransactions, params, {
      url: `/v1/customers/${id}/balance_transactions`,
      customer: account.customers.require(id).id,
    }),
  ),
];

function withFields(
  account: Account,
  customer: Customer,
  { invoice_settings, metadata, ...texts }: Params<typeof customerParams>,
): Customer {
  if (texts.email && !EMAIL.test(texts.email)) {
    const details = { code: "email_invalid", param: "email" };
    throw invalid(`Invalid email address: ${texts.email}`, details);
  }
  const card = invoice_settings?.default_payment_method;
  if (card) {
    requireAttachedCard(account, customer.id, card, "invoice_settings[default_payment_method]");
  }
  return {
    ...customer,
    ...texts,
    invoice_settings: { ...customer.invoice_settings, ...invoice_settings },
    metadata: mergeMetadata(customer.metadata, metadata),
  };
}
