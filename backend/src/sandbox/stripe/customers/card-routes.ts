import { z } from "zod";
import { pageOf, pageParams } from "../http/paging.ts";
import { route } from "../http/route.ts";
import { attachCard, CARD_OUTCOMES, detachCard, requireAttachedCard, TEST_CARDS } from "./cards.ts";

const listParams = { ...pageParams, type: z.literal("card").optional() };

export const cardRoutes = [
  route("GET /v1/payment_methods", { ...listParams, customer: z.string() }, ({ account, params }) =>
    pageOf(account.cards, params, {
      url: "/v1/payment_methods",
      customer: account.customers.require(params.customer, "customer").id,
    }),
  ),
  route("GET /v1/customers/{id}/payment_methods", listParams, ({ account, id, params }) =>
    pageOf(account.cards, params, {
      url: `/v1/customers/${id}/payment_methods`,
      customer: account.customers.require(id).id,
    }),
  ),
  route("GET /v1/payment_methods/{id}", {}, ({ account, id }) => account.cards.require(id)),
  route(
    "POST /v1/payment_methods/{id}/attach",
    { customer: z.string() },
    ({ account, id, params }) => {
      const outcome = CARD_OUTCOMES.find((each) => TEST_CARDS[each].token === id);
      if (outcome) return attachCard(account, params.customer, outcome);
      // A card that was detached, or is another customer's, can never be attached.
      return requireAttachedCard(account, params.customer, id, "payment_method");
    },
  ),
  route("POST /v1/payment_methods/{id}/detach", {}, ({ account, id }) =>
    detachCard(account, account.cards.require(id)),
  ),
];
