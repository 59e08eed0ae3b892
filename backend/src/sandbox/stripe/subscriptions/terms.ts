import { z } from "zod";
import type { Account } from "../account.ts";
import { requireEmail } from "../customers/customer.ts";
import { invalid } from "../errors.ts";
import { collectionMethod, flag, integer, optionalText, type Params } from "../http/params.ts";
import { mergeMetadata, metadataParam } from "../metadata.ts";
import { PRORATION_BEHAVIORS } from "./prorations.ts";
import type { Subscription } from "./subscription.ts";

/** The parameters that creating and updating a subscription share. */
export const termsParams = {
  cancel_at_period_end: flag.optional(),
  collection_method: collectionMethod.optional(),
  days_until_due: integer(0, 730).optional(),
  description: optionalText(500),
  metadata: metadataParam,
  proration_behavior: z.enum(PRORATION_BEHAVIORS).optional(),
};

export function applyTerms(
  account: Account,
  subscription: Subscription,
  params: Params<typeof termsParams>,
): void {
  subscription.metadata = mergeMetadata(subscription.metadata, params.metadata);
  if (params.description !== undefined) subscription.description = params.description;
  subscription.cancel_at_period_end =
    params.cancel_at_period_end ?? subscription.cancel_at_period_end;
  subscription.cancel_at = subscription.cancel_at_period_end
    ? subscription.internal.period.end
    : null;
  subscription.collection_method = params.collection_method ?? subscription.collection_method;

  const param = "days_until_due";
  if (subscription.collection_method === "send_invoice") {
    subscription.days_until_due = params.days_until_due ?? subscription.days_until_due;
    if (subscription.days_until_due === null) {
      throw invalid(`send_invoice needs ${param}.`, { param });
    }
    requireEmail(account.customers.require(subscription.customer));
  } else {
    if (params.days_until_due !== undefined) {
      throw invalid(`${param} needs send_invoice.`, { param });
    }
    subscription.days_until_due = null;
  }
}
