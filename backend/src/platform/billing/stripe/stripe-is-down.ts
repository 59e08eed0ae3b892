import Stripe from "stripe";
import { ApiError } from "../../api/api-error.ts";
import type { Billing } from "../billing.ts";

/** What a request should throw for an error. Stripe's own words go to the log only. */
export function stripeIsDown({ log }: Billing, error: unknown): unknown {
  if (!(error instanceof Stripe.errors.StripeError)) return error;
  log.warn({ err: error }, "a request could not be served by Stripe");
  return new ApiError("unavailable", "Our payment provider is not answering. Try again shortly.");
}
