import { matchesNothing } from "../event-row.ts";
import { packIds } from "../id-list.ts";
import { type Hit, INLINE_BYTES, type Reading, type RelayStore, type Selector } from "../store.ts";
import type { Queries } from "./database.ts";
import { statement } from "./parameters.ts";
import { eventAt, indexedBy, matchesOf } from "./plan.ts";

const HIT_COLUMNS = `e.seq, e.seen_at AS "seenAt", e.size,
  CASE WHEN e.size <= ${INLINE_BYTES} THEN e.json END AS json`;

type Reads = Pick<RelayStore, "query" | "read" | "count" | "listIds" | "scan" | "eventsPerDay">;

function mayMatch(selector: Selector, { view }: Reading): boolean {
  return !matchesNothing(selector) && view?.open !== false;
}

export function eventReads(db: Queries, relay: number): Reads {
  async function first<Row extends object>(
    columns: string,
    ...[selector, limit, reading]: Parameters<Reads["query"]>
  ): Promise<Row[]> {
    if (!mayMatch(selector, reading)) return [];
    return db.rows<Row>(
      ...statement(
        (bind) => `SELECT ${columns}
          FROM (${matchesOf({ relay, selector, reading, limit }, bind)}) page, ${eventAt("page.seq")}
          ORDER BY rank, tie`,
      ),
    );
  }

  return {
    query: (...search) => first<Hit>(HIT_COLUMNS, ...search),
    async listIds(...search) {
      const columns = `e.created_at AS "createdAt", e.id`;
      return packIds(await first<{ createdAt: number; id: string }>(columns, ...search));
    },
    async count(selectors, reading) {
      const possible = selectors.filter((selector) => mayMatch(selector, reading));
      if (possible.length === 0) return 0;
      const [row] = await db.rows<{ count: number }>(
        ...statement((bind) => {
          const each = possible.map((selector) => matchesOf({ relay, selector, reading }, bind));
          return `SELECT count(*) FROM (${each.join(" UNION ")}) matches`;
        }),
      );
      return row?.count ?? 0;
    },
    async read(seqs) {
      const rows = await db.rows<{ seq: number; json: string }>(
        "SELECT seq, json FROM events WHERE relay = $1 AND seq = ANY ($2)",
        relay,
        seqs,
      );
      return new Map(rows.map(({ seq, json }) => [seq, json]));
    },
    scan: (after, limit, now) =>
      db.rows<Hit>(
        `SELECT ${HIT_COLUMNS} FROM events e
        WHERE ${indexedBy("events_by_arrival")} AND relay = $1 AND (seen_at, seq) > ($2, $3)
          AND (expires_at <= $4) IS NOT TRUE
        ORDER BY seen_at, seq LIMIT $5`,
        ...[relay, after?.seenAt ?? -1, after?.seq ?? 0, now, limit],
      ),
    eventsPerDay: (since) =>
      db.rows(
        `SELECT created_at / 86400 AS day, count(*) FROM events e
        WHERE ${indexedBy("events_by_time")} AND relay = $1 AND created_at >= $2
        GROUP BY day ORDER BY day`,
        relay,
        since,
      ),
  };
}
