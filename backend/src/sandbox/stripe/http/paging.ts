import type Stripe from "stripe";
import { z } from "zod";
import { noSuch, onlyOneOf } from "../errors.ts";
import type { Collection, Search } from "../store.ts";
import { integer, optionalId, type Params, timestamp } from "./params.ts";

export const pageParams = {
  limit: integer(1, 100).default(10),
  starting_after: optionalId,
  ending_before: optionalId,
};

const bound = timestamp.optional();

/** One moment or bounds on it, as an inclusive range. */
export const timeRange = z
  .union([
    timestamp.transform((moment) => ({ from: moment, to: moment })),
    z.strictObject({ gt: bound, gte: bound, lt: bound, lte: bound }).transform((bounds) => ({
      from: Math.max(bounds.gte ?? 0, (bounds.gt ?? -1) + 1),
      to: Math.min(bounds.lte ?? Infinity, (bounds.lt ?? Infinity) - 1),
    })),
  ])
  .optional();

export const datedPageParams = { ...pageParams, created: timeRange };

type PageParams = Params<typeof pageParams> & { created?: z.output<typeof timeRange> };

interface Listing<T> extends Pick<Search, "customer" | "lookup"> {
  url: string;
  keep?(object: T): boolean;
}

export function wholeList<T>(data: T[], url: string): Stripe.ApiList<T> {
  return { object: "list", data, has_more: false, url };
}

/** Newest first, whichever way the caller pages. */
export function pageOf<T extends { id: string }>(
  collection: Collection<T>,
  params: PageParams,
  { url, keep = () => true, ...search }: Listing<T>,
): Stripe.ApiList<T> {
  const { id: after, param, backwards } = cursorOf(params);
  if (after) collection.require(after, param);
  const range = { createdFrom: params.created?.from, createdTo: params.created?.to };
  const found: T[] = [];
  for (const object of collection.find({ ...search, ...range, after, oldestFirst: backwards })) {
    if (keep(object)) found.push(object);
    if (found.length > params.limit) break;
  }
  return toPage(found, params, url);
}

export function pageOfArray<T extends { id: string }>(
  objects: T[],
  params: PageParams,
  url: string,
): Stripe.ApiList<T> {
  const { id, param, backwards } = cursorOf(params);
  const ordered = backwards ? objects.toReversed() : objects;
  const position = ordered.findIndex((object) => object.id === id);
  if (id && position < 0) throw noSuch("object", id, param);
  return toPage(ordered.slice(position + 1), params, url);
}

function cursorOf({ starting_after, ending_before }: PageParams) {
  if (starting_after && ending_before) {
    throw onlyOneOf("starting_after", "ending_before");
  }
  if (ending_before) return { id: ending_before, param: "ending_before", backwards: true };
  return { id: starting_after, param: "starting_after", backwards: false };
}

function toPage<T>(found: T[], params: PageParams, url: string): Stripe.ApiList<T> {
  const data = found.slice(0, params.limit);
  if (params.ending_before) data.reverse();
  return { object: "list", data, has_more: found.length > params.limit, url };
}
