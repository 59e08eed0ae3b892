import type Stripe from "stripe";
import { z } from "zod";
import type { Account } from "../account.ts";
import { invalid } from "../errors.ts";
import { pageOf, pageParams } from "../http/paging.ts";
import { flag, optionalId, optionalText, type Params } from "../http/params.ts";
import { route } from "../http/route.ts";
import { newId } from "../ids.ts";
import { mergeMetadata, newMetadataParam } from "../metadata.ts";

type Feature = keyof Omit<
  Stripe.BillingPortal.Configuration.Features,
  "browser_binding" | "subscription_pause"
>;

export interface PortalConfiguration
  extends Pick<
    Stripe.BillingPortal.Configuration,
    | "id"
    | "object"
    | "active"
    | "business_profile"
    | "created"
    | "default_return_url"
    | "is_default"
    | "livemode"
    | "metadata"
    | "name"
  > {
  features: Record<Feature, { enabled: boolean }>;
}

export interface PortalSession
  extends Pick<
    Stripe.BillingPortal.Session,
    "id" | "object" | "configuration" | "created" | "customer" | "livemode" | "return_url" | "url"
  > {
  configuration: string;
  flow: Pick<Stripe.BillingPortal.Session.Flow, "after_completion" | "type"> | null;
}

const webUrl = z.url({ protocol: /^https?$/ });
const feature = z.strictObject({ enabled: flag }).default({ enabled: false });

const configurationParams = {
  business_profile: z
    .strictObject({
      headline: optionalText(60),
      privacy_policy_url: webUrl.optional(),
      terms_of_service_url: webUrl.optional(),
    })
    .optional(),
  default_return_url: webUrl.optional(),
  features: z.strictObject({
    customer_update: feature,
    invoice_history: feature,
    payment_method_update: feature,
    subscription_cancel: feature,
    subscription_update: feature,
  }),
  metadata: newMetadataParam,
  name: optionalText(256),
};

const afterCompletion = z.discriminatedUnion("type", [
  z.strictObject({ type: z.literal("portal_homepage") }),
  z.strictObject({ type: z.literal("redirect"), redirect: z.strictObject({ return_url: webUrl }) }),
]);

const sessionParams = {
  configuration: optionalId,
  customer: z.string(),
  flow_data: z
    .strictObject({
      type: z.literal("payment_method_update"),
      after_completion: afterCompletion.default({ type: "portal_homepage" }),
    })
    .optional(),
  return_url: webUrl.optional(),
};

const listParams = { ...pageParams, active: flag.optional(), is_default: flag.optional() };

export const portalRoutes = [
  route("POST /v1/billing_portal/configurations", configurationParams, ({ account, params }) =>
    account.portalConfigurations.save({
      id: newId("bpc"),
      object: "billing_portal.configuration",
      active: true,
      business_profile: {
        headline: null,
        privacy_policy_url: null,
        terms_of_service_url: null,
        ...params.business_profile,
      },
      created: account.now(),
      default_return_url: params.default_return_url ?? null,
      features: params.features,
      is_default: false,
      livemode: false,
      metadata: mergeMetadata({}, params.metadata),
      name: params.name ?? null,
    }),
  ),
  route("GET /v1/billing_portal/configurations", listParams, ({ account, params }) =>
    pageOf(account.portalConfigurations, params, {
      url: "/v1/billing_portal/configurations",
      keep: ({ active, is_default }) =>
        active === (params.active ?? active) && is_default === (params.is_default ?? is_default),
    }),
  ),
  route("GET /v1/billing_portal/configurations/{id}", {}, ({ account, id }) =>
    account.portalConfigurations.require(id),
  ),
  route("POST /v1/billing_portal/sessions", sessionParams, ({ account, params }) =>
    createSession(account, params),
  ),
];

function createSession(account: Account, params: Params<typeof sessionParams>): PortalSession {
  const customer = account.customers.require(params.customer, "customer");
  if (!params.configuration) {
    throw invalid("No configuration provided, and no default one was saved in the Dashboard.");
  }
  const configuration = account.portalConfigurations.require(params.configuration, "configuration");
  const flow = params.flow_data;
  if (flow && !configuration.features.payment_method_update.enabled) {
    throw invalid("This configuration does not let customers update their payment method.");
  }
  const id = newId("bps");
  const after = flow && { hosted_confirmation: null, redirect: null, ...flow.after_completion };
  return account.portalSessions.save({
    id,
    object: "billing_portal.session",
    configuration: configuration.id,
    created: account.now(),
    customer: customer.id,
    flow: after ? { type: "payment_method_update", after_completion: after } : null,
    livemode: false,
    return_url: params.return_url ?? configuration.default_return_url,
    url: `${account.pagesUrl}/portal/${id}`,
  });
}
