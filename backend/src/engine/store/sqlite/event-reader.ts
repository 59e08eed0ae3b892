import { packIds } from "../id-list.ts";
import { type Hit, type IdList, INLINE_BYTES, type Reading, type Selector } from "../store.ts";
import type { Connection } from "./connection.ts";
import { type Page, Ranking } from "./ranking.ts";
import { Selection } from "./selection.ts";
import { type WayIn, waysIn } from "./ways-in.ts";

/** The rows that one way in may look at on the socket loop: a millisecond or so. */
export const QUICK_BUDGET = 1500;

const HIT_COLUMNS = `e.seq, e.seen_at, e.size, iif(e.size <= ${INLINE_BYTES}, e.json, NULL)`;
type HitRow = [seq: number, seenAt: number, size: number, json: string | null];

function toHit(row: HitRow): Hit {
  return { seq: row[0], seenAt: row[1], size: row[2], json: row[3] };
}

export class EventReader {
  readonly #selection: Selection;
  readonly #ranking: Ranking;

  constructor(private readonly connection: Connection) {
    this.#selection = new Selection(connection);
    this.#ranking = new Ranking(connection, this.#selection);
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
    const seqs = this.#ranking.seqsOf(way, page);
    if (!seqs) return this.#selection.rows<HitRow>(HIT_COLUMNS, { way, ...page }).map(toHit);
    // The rows come in the list's order, since CROSS JOIN keeps it as the outer loop.
    const statement = this.connection.sql<HitRow>(`
      SELECT ${HIT_COLUMNS} FROM json_each(?) wanted CROSS JOIN events e ON e.seq = wanted.value`);
    return statement.raw().all(JSON.stringify(seqs)).map(toHit);
  }
}
