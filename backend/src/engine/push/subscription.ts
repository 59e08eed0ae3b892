import type { NostrEvent } from "nostr-tools/core";
import { tagValue } from "../../nostr/event.ts";
import { hasTag, tagValues } from "../events/tags.ts";
import { type Filter, parseFilter } from "../sockets/filter.ts";
import { type Matcher, matcherFor } from "../sockets/live-event.ts";
import type { Selector } from "../store/store.ts";

export const SUBSCRIPTIONS_A_MEMBER = 10;
const MAX_FILTERS = 50;
const MAX_FILTER_TEXT = 64 * 1024;
const MAX_VALUES = 2000;

/** What a kind 30390 event asks for. */
export interface PushSubscription {
  id: string;
  pubkey: string;
  /** This relay's address as the subscriber wrote it. */
  relayUrl: string;
  callback: string;
  filters: Selector[];
  ignored: Matcher[];
  includesEvent: boolean;
  /** The values that it keeps in memory. */
  weight: number;
}

function parseFilterTags(texts: string[]): Filter[] | string {
  const filters: Filter[] = [];
  for (const text of texts) {
    try {
      const filter = parseFilter(JSON.parse(text), undefined);
      if (typeof filter === "string") return filter;
      filters.push(filter);
    } catch {
      return "a filter or ignore tag must hold JSON";
    }
  }
  return filters;
}

/** A subscription, or a sentence about what is wrong with it. */
export function parseSubscription(
  event: NostrEvent,
  namesRelay: (url: string) => boolean,
): PushSubscription | string {
  if (tagValue(event, "d") === undefined) return "a push subscription needs a d tag";
  const relayUrl = tagValues(event, "relay").find(namesRelay);
  if (!relayUrl) return "a push subscription's relay tag must name this relay";
  const [callback, ...more] = tagValues(event, "callback");
  if (!callback || more.length > 0 || !/^https?:\/\//i.test(callback) || !URL.canParse(callback)) {
    return "a push subscription needs one callback, which is an HTTP address";
  }
  const wanted = tagValues(event, "filter");
  const unwanted = tagValues(event, "ignore");
  if (wanted.length === 0) return "a push subscription needs a filter";
  const texts = [...wanted, ...unwanted];
  if (texts.length > MAX_FILTERS || texts.join("").length > MAX_FILTER_TEXT) {
    return `a push subscription has at most ${MAX_FILTERS} filters, of 64 KiB in all`;
  }
  const parsed = parseFilterTags(texts);
  if (typeof parsed === "string") return parsed;
  const weight = parsed.reduce((sum, filter) => sum + 1 + filter.weight, 0);
  if (weight > MAX_VALUES) return `a push subscription's filters have at most ${MAX_VALUES} values`;
  const selectors = parsed.map((filter) => filter.selector);
  const filters = selectors.slice(0, wanted.length);
  const { id, pubkey } = event;
  const includesEvent = hasTag(event, "include_event");
  const ignored = selectors.slice(wanted.length).map(matcherFor);
  return { id, pubkey, relayUrl, callback, filters, ignored, includesEvent, weight };
}
