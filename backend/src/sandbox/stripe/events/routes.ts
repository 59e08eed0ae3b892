import Stripe from "stripe";
import { z } from "zod";
import type { Account } from "../account.ts";
import { onlyOneOf } from "../errors.ts";
import { datedPageParams, pageOf, pageOfArray, pageParams } from "../http/paging.ts";
import { flag } from "../http/params.ts";
import { route } from "../http/route.ts";

const listParams = {
  ...datedPageParams,
  delivery_success: flag.optional(),
  type: z.string().optional(),
  types: z.array(z.string()).max(20).optional(),
};

export const eventRoutes = [
  route("GET /v1/events", listParams, ({ account, params }) => {
    const { type, types, delivery_success } = params;
    if (type && types) {
      throw onlyOneOf("type", "types");
    }
    return pageOf(account.events, params, {
      url: "/v1/events",
      keep: (event) =>
        (types?.includes(event.type) ?? matchesType(event.type, type)) &&
        (delivery_success === undefined || delivery_success === (event.pending_webhooks === 0)),
    });
  }),
  route("GET /v1/events/{id}", {}, ({ account, id }) => account.events.require(id)),
  route("GET /v1/webhook_endpoints", pageParams, ({ account, params }) =>
    pageOfArray(webhookEndpoints(account), params, "/v1/webhook_endpoints"),
  ),
];

function matchesType(type: string, pattern = "*"): boolean {
  return pattern.endsWith("*") ? type.startsWith(pattern.slice(0, -1)) : type === pattern;
}

function webhookEndpoints({ webhookUrl }: Account): Stripe.WebhookEndpoint[] {
  if (!webhookUrl) return [];
  return [
    {
      id: "we_sandbox",
      object: "webhook_endpoint",
      api_version: Stripe.API_VERSION,
      application: null,
      created: 0,
      description: null,
      enabled_events: ["*"],
      livemode: false,
      metadata: {},
      status: "enabled",
      url: webhookUrl,
    },
  ];
}
