import { canSee, type View } from "../../access/read-rule.ts";
import { matchesNothing } from "../event-row.ts";
import { packIds } from "../id-list.ts";
import { leadingTag } from "../indexes.ts";
import { type Hit, type IdList, INLINE_BYTES, type Reading, type Selector } from "../store.ts";
import type { Connection } from "./connection.ts";
import { planFor } from "./plan.ts";

/** A query looked at more rows than its budget. */
export const OVER_BUDGET = Symbol("over budget");

/** What starting a statement costs, in rows. */
const STATEMENT_COST = 10;

const HIT_COLUMNS = `e.seq, e.seen_at, e.size, iif(e.size <= ${INLINE_BYTES}, e.json, NULL)`;
type HitRow = [seq: number, seenAt: number, size: number, json: string | null, ...rest: number[]];
type RankedRow = [seq: number, time: number, prefix: number];

function toHit(row: HitRow): Hit {
  return { seq: row[0], seenAt: row[1], size: row[2], json: row[3] };
}

export class EventReader {
  #view: View | undefined;
  #budget = Infinity;

  constructor(private readonly connection: Connection) {
    // The read rule runs inside the statement, so LIMIT counts only what the reader may see.
    connection.db.function(
      "can_see",
      (kind: number, group: string | null, audience: string | null) =>
        Number(!this.#view || canSee(this.#view, { kind, group, audience })),
    );
    connection.db.function("spend", (_column: number) => this.#spend(1));
  }

  /** Throws `OVER_BUDGET` once it has looked at more than `budget` rows. */
  query(relay: number, selector: Selector, limit: number, reading: Reading, budget = Infinity) {
    this.#budget = budget;
    try {
      const tag = leadingTag(selector);
      if (tag && (selector.tags?.[tag]?.length ?? 0) > 1) {
        return this.#mergeByTag(relay, selector, tag, limit, reading);
      }
      return this.#select<HitRow>(HIT_COLUMNS, relay, selector, reading, limit).map(toHit);
    } finally {
      this.#budget = Infinity;
    }
  }

  read(relay: number, seqs: number[]): Map<number, string> {
    const statement = this.connection.sql<[number, string]>(`
      SELECT e.seq, e.json FROM json_each(?) wanted CROSS JOIN events e ON e.seq = wanted.value
      WHERE e.relay = ?`);
    return new Map(statement.raw().all(JSON.stringify(seqs), relay));
  }

  count(relay: number, selectors: Selector[], reading: Reading): number {
    const [only] = selectors;
    if (only && selectors.length === 1) {
      return this.#select<[number]>("count(DISTINCT e.seq)", relay, only, reading)[0]?.[0] ?? 0;
    }
    const seqs = new Set<number>();
    for (const selector of selectors) {
      for (const [seq] of this.#select<[number]>("e.seq", relay, selector, reading)) seqs.add(seq);
    }
    return seqs.size;
  }

  listIds(relay: number, selector: Selector, limit: number, reading: Reading): IdList {
    const columns = "DISTINCT e.created_at, e.id";
    const rows = this.#select<[number, string]>(columns, relay, selector, reading, limit);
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

  #spend(rows: number): number {
    this.#budget -= rows;
    if (this.#budget < 0) throw OVER_BUDGET;
    return 1;
  }

  #select<Row>(
    columns: string,
    relay: number,
    selector: Selector,
    { view, now }: Reading,
    limit?: number,
  ): Row[] {
    if (matchesNothing(selector) || view?.open === false) return [];
    this.#spend(STATEMENT_COST);
    this.#view = view;
    const { from, where, params, lead, orderBy } = planFor(relay, selector);
    if (this.#budget < Infinity) where.unshift(`spend(${lead}.relay)`);
    const groupsMatter = view !== undefined && view.groups.size > 0;
    const isPlain = groupsMatter
      ? "e.audience IS NULL AND e.group_id IS NULL"
      : "e.audience IS NULL";
    const statement = this.connection.sql<Row>(`
      SELECT ${columns} FROM ${from} WHERE ${where.join(" AND ")}
        AND (e.expires_at IS NULL OR e.expires_at > ?)
        AND (${isPlain} OR can_see(e.kind, e.group_id, e.audience))
      ${limit === undefined ? "" : `ORDER BY ${orderBy} LIMIT +?`}`);
    return statement.raw().all(limit === undefined ? [...params, now] : [...params, now, limit]);
  }

  /** Walks each value's index only as far back as could still make the page. */
  #mergeByTag(relay: number, selector: Selector, tag: string, limit: number, reading: Reading) {
    const byArrival = selector.order === "seen_at";
    const direction = selector.order === "asc" ? 1 : -1;
    const columns = byArrival ? "e.seq, e.seen_at, -e.seq" : "e.seq, e.created_at, e.prefix";
    let best: RankedRow[] = [];
    for (const value of new Set(selector.tags?.[tag])) {
      const narrowed = { ...selector, tags: { ...selector.tags, [tag]: [value] } };
      const worst = best[limit - 1];
      if (worst) narrowed[direction === 1 ? "until" : "since"] = worst[1];
      const rows = this.#select<RankedRow>(columns, relay, narrowed, reading, limit);
      if (rows.length === 0) continue;
      best = best
        .concat(rows)
        .sort((a, b) => direction * (a[1] - b[1]) || a[2] - b[2])
        .filter((row, at, sorted) => row[0] !== sorted[at - 1]?.[0])
        .slice(0, limit);
    }
    const statement = this.connection.sql<HitRow>(`
      SELECT ${HIT_COLUMNS} FROM json_each(?) wanted CROSS JOIN events e ON e.seq = wanted.value
      ORDER BY wanted.key`);
    return statement
      .raw()
      .all(JSON.stringify(best.map(([seq]) => seq)))
      .map(toHit);
  }
}
