import { indexFor, leadingTag } from "../indexes.ts";
import type { Selector } from "../store.ts";

/** What a query walks to find its events. */
export type WayIn =
  | { by: "tag"; name: string }
  | { by: "index"; name: ReturnType<typeof indexFor> }
  /** `seqs` and `fromSeq` narrow the matches, which `latest` takes in order of arrival. */
  | { by: "words"; seqs?: number[]; fromSeq?: number; latest?: boolean };

/** So many authors are likely to have written a good share of a community's latest events. */
const MANY_AUTHORS = 25;

export function usualWayIn(selector: Selector): WayIn {
  if (selector.words) return { by: "words" };
  const tag = leadingTag(selector);
  return tag ? { by: "tag", name: tag } : { by: "index", name: indexFor(selector) };
}

/**
 * The ways worth trying for a page of events, the likeliest first. Any of a filter's conditions
 * may be the rare one: chat fills a room, but a calendar is quicker found by its kind.
 */
export function waysIn(selector: Selector): WayIn[] {
  const { authors, kinds, order } = selector;
  const usual = usualWayIn(selector);
  const ways = [usual];
  if (usual.by === "words" || order === "seen_at") return ways;
  if (usual.by === "index" && usual.name !== "events_by_author") return ways;

  if (usual.by === "index" && authors && authors.length >= MANY_AUTHORS) {
    ways.unshift({ by: "index", name: "events_by_time" });
  }
  if (usual.by === "tag" && authors) ways.push({ by: "index", name: indexFor(selector) });
  if (kinds) ways.push({ by: "index", name: "events_by_kind" });
  return ways;
}
