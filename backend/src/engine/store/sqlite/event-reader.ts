import { packIds } from "../id-list.ts";
import { type Hit, type IdList, INLINE_BYTES, type Reading, type Selector } from "../store.ts";
import type { Connection } from "./connection.ts";
import { type Question, Selection } from "./selection.ts";
import { needsSorting, type WayIn, waysIn } from "./ways-in.ts";

/** The rows that one way in may look at on the socket loop: a millisecond or so. */
export const QUICK_BUDGET = 1500;
/** Past this many events since the last of a page, a word is rare enough to sort every match. */
const MAX_RECENT_EVENTS = 20_000;

const HIT_COLUMNS = `e.seq, e.seen_at, e.size, iif(e.size <= ${INLINE_BYTES}, e.json, NULL)`;
type HitRow = [seq: number, seenAt: number, size: number, json: string | null, ...rest: number[]];
type RankedRow = [seq: number, time: number, prefix: number];
type Page = Question & { limit: number };

function toHit(row: HitRow): Hit {
  return { seq: row[0], seenAt: row[1], size: row[2], json: row[3] };
}

export class EventReader {
  readonly #selection: Selection;

  constructor(private readonly connection: Connection) {
    this.#selection = new Selection(connection);
  }

  /** Tries each way in with a larger budget each time, so none costs much more than the best. */
  query(relay: number, selector: Selector, limit: number, { view, now }: Reading): Hit[] {
    const page = { relay, selector, limit, view, now };
    const hasChoice = waysIn(selector).length > 1;
    for (let budget = hasChoice ? 8 * QUICK_BUDGET : Infinity; ; budget *= 8) {
      const hits = this.queryWithin(budget, page);
      if (hits) return hits;
    }
  }

  /** Undefined if each way in would look at more rows than that. */
  queryWithin(budget: number, page: Page): Hit[] | undefined {
    for (const way of waysIn(page.selector)) {
      const hits = this.#selection.within(budget, () => this.#follow(way, page));
      if (hits) return hits;
    }
    return undefined;
  }

  read(relay: number, seqs: number[]): Map<number, string> {
    const statement = this.connection.sql<[number, string]>(`
      SELECT e.seq, e.json FROM json_each(?) wanted CROSS JOIN events e ON e.seq = wanted.value
      WHERE e.relay = ?`);
    return new Map(statement.raw().all(JSON.stringify(seqs), relay));
  }

  count(relay: number, selectors: Selector[], reading: Reading): number {
    const select = (columns: string, selector: Selector) =>
      this.#selection.rows<[number]>(columns, { relay, selector, ...reading });
    const [only] = selectors;
    if (only && selectors.length === 1) return select("count(DISTINCT e.seq)", only)[0]?.[0] ?? 0;
    const seqs = new Set<number>();
    for (const selector of selectors) {
      for (const [seq] of select("e.seq", selector)) seqs.add(seq);
    }
    return seqs.size;
  }

  listIds(relay: number, selector: Selector, limit: number, reading: Reading): IdList {
    const page = { relay, selector, limit, ...reading };
    const rows = this.#selection.rows<[number, string]>("DISTINCT e.created_at, e.id", page);
    return packIds(rows.map(([createdAt, id]) => ({ createdAt, id })));
  }

  scan(relay: number, after: Pick<Hit, "seenAt" | "seq"> | undefined, limit: number, now: number) {
    const page = (condition: string, ...params: number[]) =>
      this.connection
        .sql<HitRow>(`
          SELECT ${HIT_COLUMNS} FROM events e INDEXED BY events_by_arrival
          WHERE relay = ? AND (expires_at IS NULL OR expires_at > ?) AND ${condition}
          ORDER BY seen_at, seq LIMIT +?`)
        .raw()
        .all(relay, now, ...params);
    const { seenAt, seq } = after ?? { seenAt: -1, seq: 0 };
    // Two steps, since one condition would walk a busy second again for each page.
    const rest = page("seen_at = ? AND seq > ?", seenAt, seq, limit);
    return rest.concat(page("seen_at > ?", seenAt, limit - rest.length)).map(toHit);
  }

  eventsPerDay(relay: number, since: number) {
    const statement = this.connection.sql<{ day: number; count: number }>(`
      SELECT created_at / 86400 AS day, count(*) AS count FROM events INDEXED BY events_by_time
      WHERE relay = ? AND created_at >= ? GROUP BY day ORDER BY day`);
    return statement.all(relay, since);
  }

  #follow(way: WayIn, page: Page): Hit[] {
    if (way.by === "tag" && (page.selector.tags?.[way.name]?.length ?? 0) > 1) {
      return this.#mergeByTag(way.name, page);
    }
    const narrowed = way.by === "words" ? { ...way, fromSeq: this.#searchFrom(page) } : way;
    const question = { way: narrowed, ...page };
    // Most rows that enter a sort leave it again, so their text stays out of it.
    if (needsSorting(way, page.selector)) {
      return this.#hits(this.#selection.rows<[number]>("e.seq", question).flat());
    }
    return this.#selection.rows<HitRow>(HIT_COLUMNS, question).map(toHit);
  }

  #hits(seqs: number[]): Hit[] {
    if (seqs.length === 0) return [];
    const statement = this.connection.sql<HitRow>(`
      SELECT ${HIT_COLUMNS} FROM json_each(?) wanted CROSS JOIN events e ON e.seq = wanted.value`);
    // The rows come in the list's order, since CROSS JOIN keeps it as the outer loop.
    return statement.raw().all(JSON.stringify(seqs)).map(toHit);
  }

  /**
   * The full-text index is in order of arrival, not of `created_at`. But the latest matches to
   * arrive fill a page, so only events as new as the oldest of those can be on the true one.
   */
  #searchFrom(page: Page): number | undefined {
    const { relay, selector, limit } = page;
    if (selector.order) return undefined;
    const way = { by: "words", latest: true } as const;
    const times = this.#selection.rows<[number]>("e.created_at", { way, ...page }).flat();
    if (times.length < limit) return undefined;
    const statement = this.connection.sql<number>(`
      SELECT iif(count(*) < ${MAX_RECENT_EVENTS}, min(seq), 0) FROM (
        SELECT seq FROM events INDEXED BY events_by_time
        WHERE relay = ? AND created_at BETWEEN ? AND ? LIMIT ${MAX_RECENT_EVENTS})`);
    const oldest = times.reduce((a, b) => Math.min(a, b), Infinity);
    return statement.pluck().get(relay, oldest, selector.until ?? Infinity);
  }

  /** Walks each value's index only as far back as could still make the page. */
  #mergeByTag(tag: string, page: Page) {
    const { selector, limit } = page;
    const byArrival = selector.order === "seen_at";
    const direction = selector.order === "asc" ? 1 : -1;
    const columns = byArrival ? "e.seq, e.seen_at, -e.seq" : "e.seq, e.created_at, e.prefix";
    let best: RankedRow[] = [];
    for (const value of new Set(selector.tags?.[tag])) {
      const narrowed = { ...selector, tags: { ...selector.tags, [tag]: [value] } };
      const worst = best[limit - 1];
      if (worst) narrowed[direction === 1 ? "until" : "since"] = worst[1];
      const rows = this.#selection.rows<RankedRow>(columns, { ...page, selector: narrowed });
      if (rows.length === 0) continue;
      best = best
        .concat(rows)
        .sort((a, b) => direction * (a[1] - b[1]) || a[2] - b[2])
        .filter((row, at, sorted) => row[0] !== sorted[at - 1]?.[0])
        .slice(0, limit);
    }
    return this.#hits(best.map(([seq]) => seq));
  }
}
