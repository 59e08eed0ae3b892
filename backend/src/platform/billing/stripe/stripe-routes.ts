import { PortalQuery, PortalSession } from "@moorage/spec/invoice";
import Stripe from "stripe";
import type { Clock } from "../../../nostr/clock.ts";
import { anyone } from "../../api/access.ts";
import { ApiError } from "../../api/api-error.ts";
import { query, streamedBody } from "../../api/inputs.ts";
import { json, nothing } from "../../api/outputs.ts";
import type { RateLimits } from "../../api/rate-limit.ts";
import { readBody } from "../../api/read-body.ts";
import { type Route, route } from "../../api/route.ts";
import type { Database } from "../../db/open-database.ts";
import { tenantOwner } from "../../tenants/find-tenant.ts";
import { type Billing, requireBilling } from "../billing.ts";
import { ensureCustomer } from "../hooks.ts";
import { noteEvent } from "./events.ts";
import { portalUrl } from "./portal.ts";
import { stripeIsDown } from "./stripe-is-down.ts";

const MAX_EVENT_BYTES = 1024 * 1024;
const TOLERANCE_SECONDS = 300;

interface Dependencies {
  db: Database;
  billing: Billing | undefined;
  limits: RateLimits;
  wallClock: Clock;
  webhookSecret: string | undefined;
  /** The platform's addresses, the main one first. */
  ownUrls: [string, ...string[]];
}

function verifiedEvent({ webhookSecret, wallClock }: Dependencies, body: Buffer, signature = "") {
  try {
    return Stripe.webhooks.constructEvent(
      body,
      signature,
      webhookSecret ?? "",
      TOLERANCE_SECONDS,
      undefined,
      wallClock.millis(),
    );
  } catch {
    // The SDK's message can quote part of the secret.
    throw new ApiError("webhook-error", "The body is not an event with a valid, recent signature.");
  }
}

function returnUrl({ ownUrls }: Dependencies, given = "/app/billing"): string {
  const url = URL.canParse(given, ownUrls[0]) ? new URL(given, ownUrls[0]) : undefined;
  const isOurs = ownUrls.some((own) => url?.href.startsWith(`${new URL(own).origin}/`));
  if (url && isOurs) return url.href;
  throw new ApiError("bad-request", `return_url must be a page of ${ownUrls[0]}.`, "return_url");
}

export function stripeRoutes(dependencies: Dependencies): Route[] {
  const { db, billing, limits, webhookSecret } = dependencies;
  const limitSessions = limits("visits to the card page", { burst: 20, perSecond: 0.1 });
  return [
    route({
      method: "get",
      path: "/tenants/:pubkey/stripe/session",
      summary: "The address of Stripe's page for saving a card",
      access: tenantOwner(db),
      input: query(PortalQuery),
      output: json(PortalSession),
      async handle({ tenant }, { return_url }) {
        const back = returnUrl(dependencies, return_url);
        const ready = requireBilling(billing);
        limitSessions(tenant.pubkey);
        const customer = await ensureCustomer(ready, tenant.pubkey);
        const url = await portalUrl(ready, customer, back).catch((error) => {
          throw stripeIsDown(ready, error);
        });
        return { url };
      },
    }),
    route({
      method: "post",
      path: "/stripe/webhook",
      summary: "Takes an event that Stripe has signed",
      access: anyone,
      input: streamedBody("application/json"),
      output: nothing,
      async handle(_guest, incoming, context) {
        if (!billing || !webhookSecret) {
          throw new ApiError("webhook-error", "This deployment does not use Stripe.");
        }
        const body = await readBody(incoming, MAX_EVENT_BYTES);
        const signature = context.req.header("stripe-signature");
        noteEvent(billing, verifiedEvent(dependencies, body, signature));
      },
    }),
  ];
}
