import { isReplaceable } from "../events/kinds.ts";
import type { Selector } from "./store.ts";

/** Tags that name one thing, and so match few events. */
const NARROW_TAGS = "eEaAqdiIx";

/** The first 52 bits of an id or a key. */
export function prefixOf(hex: string): number {
  return Number.parseInt(hex.slice(0, 13).padEnd(13, "0"), 16);
}

export function searchTerm(relay: number, word: string): string {
  return `${relay}x${word}`;
}

/** The tag whose index leads the search, if a tag is the best way in. */
export function leadingTag(selector: Selector): string | undefined {
  const { ids, idPrefix, addresses, words, tags, authors, kinds } = selector;
  if (!tags || ids || idPrefix || addresses || words) return undefined;
  const names = Object.keys(tags);
  const narrow = names.find((name) => NARROW_TAGS.includes(name));
  if (narrow === "d" && authors && kinds?.every(isReplaceable)) return undefined;
  return narrow ?? (names.includes("p") ? "p" : names[0]);
}

/** The index of `events` that leads the search where neither a tag nor words do. */
export function indexFor({ ids, idPrefix, addresses, authors, kinds, order }: Selector) {
  if (ids || idPrefix) return "events_by_id";
  if (addresses) return "replaceable_by_address";
  if (authors) return kinds?.every(isReplaceable) ? "replaceable_by_author" : "events_by_author";
  if (order === "seen_at") return "events_by_arrival";
  return kinds ? "events_by_kind" : "events_by_time";
}
