import type { NostrEvent } from "nostr-tools/core";
import { tagValue } from "../../nostr/event.ts";
import { hasTag, tagValues } from "../events/tags.ts";
import { parseFilter } from "../sockets/filter.ts";
import { type Matcher, matcherFor } from "../sockets/live-event.ts";
import type { Selector } from "../store/store.ts";

export const SUBSCRIPTIONS_A_MEMBER = 10;
const MAX_FILTERS = 50;
const MAX_FILTER_TEXT = 64 * 1024;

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
}

function parseSelectors(texts: string[]): Selector[] | string {
  const selectors: Selector[] = [];
  for (const text of texts) {
    try {
      const filter = parseFilter(JSON.parse(text), undefined);
      if (typeof filter === "string") return filter;
      selectors.push(filter.selector);
    } catch {
      return "a filter or ignore tag must hold JSON";
    }
  }
  return selectors;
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
  const [wanted, unwanted] = [tagValues(event, "filter"), tagValues(event, "ignore")];
  if (wanted.length === 0) return "a push subscription needs a filter";
  const texts = [...wanted, ...unwanted];
  if (texts.length > MAX_FILTERS || texts.join("").length > MAX_FILTER_TEXT) {
    return `a push subscription has at most ${MAX_FILTERS} filters, of 64 KiB in all`;
  }
  const [filters, ignores] = [parseSelectors(wanted), parseSelectors(unwanted)];
  if (typeof filters === "string") return filters;
  if (typeof ignores === "string") return ignores;
  const { id, pubkey } = event;
  const includesEvent = hasTag(event, "include_event");
  const ignored = ignores.map(matcherFor);
  return { id, pubkey, relayUrl, callback, filters, ignored, includesEvent };
}
