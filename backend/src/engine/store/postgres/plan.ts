import { tagKey } from "../../events/tags.ts";
import { indexFor, leadingTag, prefixOf, searchTerm } from "../indexes.ts";
import type { Reading, Selector } from "../store.ts";
import type { Bind } from "./parameters.ts";
import { visibleTo } from "./visible.ts";

/** The way in: an index that is walked once for each of some values, as `v`, or just once. */
interface Source {
  from: string;
  where: string[];
  each?: string;
  /** The table whose copy of the time and the kind is in that index. */
  lead: "e" | "t";
}

/** Lets a query on `events e` use that index, which is the only one open to it. */
export function indexedBy(index: string): string {
  const isPartial = index.startsWith("replaceable");
  return `e.json <> '${index}'${isPartial ? " AND e.address IS NOT NULL" : ""}`;
}

/** `OFFSET 0` keeps the planner from turning a look-up into a join in the other direction. */
export function eventAt(seq: string): string {
  return `LATERAL (SELECT * FROM events WHERE seq = ${seq} OFFSET 0) e`;
}

const distinct = <Value>(values: Value[]) => [...new Set(values)];

function tagKeysOf({ tags }: Selector, name: string): string[] {
  return distinct(tags?.[name] ?? []).map((value) => tagKey(name, value));
}

function eventsSource(selector: Selector, bind: Bind): Source {
  const { ids, addresses, authors, kinds } = selector;
  const index = indexFor(selector);
  const whole: Source = { from: "events e", where: [indexedBy(index)], lead: "e" };
  const by = (column: string, values: unknown[], type: string): Source => ({
    ...whole,
    where: [...whole.where, `e.${column} = v`],
    each: bind(distinct(values), type),
  });
  if (index === "events_by_id") return ids ? by("prefix", ids.map(prefixOf), "bigint[]") : whole;
  if (addresses) return by("address", addresses, "text[]");
  if (authors) return by("author", authors.map(prefixOf), "bigint[]");
  return kinds && index === "events_by_kind" ? by("kind", kinds, "bigint[]") : whole;
}

function sourceFor(relay: number, selector: Selector, bind: Bind): Source {
  const tag = leadingTag(selector);
  if (tag) {
    const each = bind(tagKeysOf(selector, tag), "text[]");
    return { from: `tags t, ${eventAt("t.seq")}`, where: ["t.tag = v"], each, lead: "t" };
  }
  if (!selector.words) return eventsSource(selector, bind);
  const terms = selector.words.map((word) => searchTerm(relay, word));
  const where = [`s.words @> ${bind(terms, "text[]")}`];
  return { from: `search s, ${eventAt("s.seq")}`, where, lead: "e" };
}

function conditionsFor(selector: Selector, lead: string, time: string, bind: Bind): string[] {
  const { ids, idPrefix, authors, kinds, exceptKinds, addresses, since, until } = selector;
  const where: string[] = [];
  if (since !== undefined) where.push(`${time} >= ${bind(since, "bigint")}`);
  if (until !== undefined) where.push(`${time} <= ${bind(until, "bigint")}`);
  // As an index condition a list would lose the index's order, and a sum is none.
  if (kinds) where.push(`${lead}.kind + 0 = ANY (${bind(kinds, "bigint[]")})`);
  if (exceptKinds) where.push(`e.kind <> ALL (${bind(exceptKinds, "bigint[]")})`);
  if (idPrefix) {
    const [first, last] = [idPrefix, idPrefix.padEnd(13, "f")].map(prefixOf);
    where.push(`e.prefix BETWEEN ${bind(first, "bigint")} AND ${bind(last, "bigint")}`);
  }
  // A subquery is hashed once, where `= ANY` would go through a long list for every row.
  for (const [column, values] of Object.entries({ id: ids, pubkey: authors, address: addresses })) {
    if (values) where.push(`(e.${column} IN (SELECT unnest(${bind(values, "text[]")}))) IS TRUE`);
  }
  const leading = leadingTag(selector);
  for (const name of Object.keys(selector.tags ?? {})) {
    if (name !== leading) where.push(`e.tags && ${bind(tagKeysOf(selector, name), "text[]")}`);
  }
  return where;
}

export interface Search {
  relay: number;
  selector: Selector;
  /** Left out for an erasure, which reaches expired events too. */
  reading?: Reading;
  limit?: number;
}

/**
 * A SELECT of each match's `seq`, once. With a limit it gives the first ones, which are in the
 * selector's order when sorted by `rank` and `tie`.
 */
export function matchesOf({ relay, selector, reading, limit }: Search, bind: Bind): string {
  const { from, where, each, lead } = sourceFor(relay, selector, bind);
  const byArrival = selector.order === "seen_at";
  const time = byArrival ? "e.seen_at" : `${lead}.created_at`;
  where.push(`${lead}.relay = ${bind(relay, "integer")}`);
  where.push(...conditionsFor(selector, lead, time, bind));
  if (reading) where.push(visibleTo(reading, bind));
  const forEach = (select: string) =>
    `SELECT DISTINCT m.* FROM ${each ? `unnest(${each}) v, LATERAL` : ""} (${select}) m`;
  const source = `FROM ${from} WHERE ${where.join(" AND ")}`;
  if (limit === undefined) return forEach(`SELECT e.seq ${source} OFFSET 0`);

  const [rank, direction] = selector.order === "asc" ? [time, "ASC"] : [`-${time}`, "DESC"];
  const [tie, tieOrder] = byArrival ? ["-e.seq", "e.seq DESC"] : ["e.prefix", `${lead}.prefix`];
  const most = bind(limit, "bigint");
  const firstOfEach = `SELECT ${rank} AS rank, ${tie} AS tie, e.seq ${source}
    ORDER BY ${time} ${direction}, ${tieOrder} LIMIT ${most}`;
  return `${forEach(firstOfEach)} ORDER BY rank, tie LIMIT ${most}`;
}
