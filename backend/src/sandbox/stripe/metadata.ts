import type Stripe from "stripe";
import { z } from "zod";
import { invalid } from "./errors.ts";

const MAX_KEYS = 50;

const pairs = z.record(z.string().max(40), z.string().max(500));

export const metadataParam = z.union([z.literal(""), pairs]).optional();
/** For the calls where Stripe does not take an empty value for the whole. */
export const newMetadataParam = pairs.optional();

/** An empty value removes its key, and an empty parameter removes them all. */
export function mergeMetadata(
  current: Stripe.Metadata | null,
  change: z.output<typeof metadataParam>,
): Stripe.Metadata {
  if (change === "") return {};
  const entries = Object.entries({ ...current, ...change }).filter(([, value]) => value !== "");
  if (entries.length > MAX_KEYS) {
    throw invalid(`Metadata can have up to ${MAX_KEYS} keys.`, { param: "metadata" });
  }
  return Object.fromEntries(entries);
}
