import { z } from "zod";
import { datedPageParams, pageOf } from "../http/paging.ts";
import { optionalId, type Params } from "../http/params.ts";
import { route } from "../http/route.ts";
import { cancelParams, cancelSubscription } from "./cancel.ts";
import { createParams, createSubscription } from "./create.ts";
import { hasEnded, requireLiveSubscription, type Subscription } from "./subscription.ts";
import { updateParams, updateSubscription } from "./update.ts";

const listParams = {
  ...datedPageParams,
  customer: optionalId,
  price: optionalId,
  status: z
    .enum([
      "active",
      "all",
      "canceled",
      "ended",
      "incomplete",
      "incomplete_expired",
      "past_due",
      "paused",
      "trialing",
      "unpaid",
    ])
    .optional(),
  test_clock: optionalId,
};

export const subscriptionRoutes = [
  route("POST /v1/subscriptions", createParams, ({ account, params }) =>
    createSubscription(account, params),
  ),
  route("GET /v1/subscriptions", listParams, ({ account, params }) =>
    pageOf(account.subscriptions, params, {
      url: "/v1/subscriptions",
      customer: params.customer && account.customers.require(params.customer, "customer").id,
      keep: (subscription) => isListed(subscription, params),
    }),
  ),
  route("GET /v1/subscriptions/{id}", {}, ({ account, id }) => account.subscriptions.require(id)),
  route("POST /v1/subscriptions/{id}", updateParams, ({ account, id, params }) =>
    updateSubscription(account, account.subscriptions.require(id), params),
  ),
  route("DELETE /v1/subscriptions/{id}", cancelParams, ({ account, id, params }) =>
    cancelSubscription(account, requireLiveSubscription(account, id), params),
  ),
];

function isListed(subscription: Subscription, params: Params<typeof listParams>): boolean {
  const { customer, price, status, test_clock = null } = params;
  if (!customer && subscription.test_clock !== test_clock) return false;
  if (price && !subscription.items.data.some((item) => item.price.id === price)) return false;
  if (status === undefined) return subscription.status !== "canceled";
  if (status === "ended") return hasEnded(subscription);
  return status === "all" || status === subscription.status;
}
