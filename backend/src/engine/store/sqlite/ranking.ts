import type { Selector } from "../store.ts";
import type { Connection } from "./connection.ts";
import type { Question, Selection } from "./selection.ts";
import type { WayIn } from "./ways-in.ts";

/** Past this many events since the last of a page, a word is rare enough to sort every match. */
const MAX_RECENT_EVENTS = 20_000;
/** Asking the full-text index about one event costs as much as walking this many of its matches. */
const PROBE_COST = 50;

export type Page = Question & { limit: number };
type Ranked = [seq: number, time: number, tieBreak: number];

function rankColumns({ order }: Selector): string {
  return order === "seen_at" ? "e.seq, e.seen_at, -e.seq" : "e.seq, e.created_at, e.prefix";
}

function bestOf(rows: Ranked[], { selector, limit }: Page): Ranked[] {
  const direction = selector.order === "asc" ? 1 : -1;
  return rows
    .sort((a, b) => direction * (a[1] - b[1]) || a[2] - b[2])
    .filter((row, at, sorted) => row[0] !== sorted[at - 1]?.[0])
    .slice(0, limit);
}

/** How many of the rivals to ask about singly, so as not to walk every match since they came. */
function worthProbing(rivals: number[], latest: Ranked[]): number {
  const [first, last] = [latest.at(-1)?.[0] ?? 0, latest[0]?.[0] ?? 0];
  const matchesPerSeq = latest.length / (last - first + 1);
  const costs = [...rivals, first].map(
    (seq, at) => at * PROBE_COST + (first - seq) * matchesPerSeq,
  );
  return costs.indexOf(costs.reduce((a, b) => Math.min(a, b)));
}

/**
 * Finds the seqs of a page that no one index has in order. Most rows that enter a sort leave it
 * again, so their text stays out of it.
 */
export class Ranking {
  constructor(
    private readonly connection: Connection,
    private readonly selection: Selection,
  ) {}

  /** Undefined where that way in meets the events in the page's own order. */
  seqsOf(way: WayIn, page: Page): number[] | undefined {
    return this.#rank(way, page)?.map(([seq]) => seq);
  }

  #rank(way: WayIn, page: Page): Ranked[] | undefined {
    const { tags, authors = [] } = page.selector;
    if (way.by === "words") return this.#search(page);
    if (way.by === "index") {
      const isByAuthors = way.name === "events_by_author" && authors.length > 1;
      return isByAuthors ? this.#rows(page, way) : undefined;
    }
    const values = tags?.[way.name] ?? [];
    return values.length > 1 ? this.#mergeByTag(way.name, values, page) : undefined;
  }

  #rows(page: Page, way?: WayIn): Ranked[] {
    return this.selection.rows<Ranked>(rankColumns(page.selector), { way, ...page });
  }

  /**
   * The full-text index is in order of arrival, not of `created_at`. But the latest matches to
   * arrive fill a page, so only events as new as the oldest of those can take a place on it.
   */
  #search(page: Page): Ranked[] {
    if (page.selector.order) return this.#rows(page);
    const latest = this.#rows(page, { by: "words", latest: true });
    if (latest.length < page.limit) return bestOf(latest, page);
    const rivals = this.#rivals(latest, page);
    if (!rivals) return this.#rows(page);

    // A few may have come long before, as a relay's first posts do before an imported history.
    const seqs = rivals.slice(0, worthProbing(rivals, latest));
    const fromSeq = rivals[seqs.length];
    const probed = seqs.length > 0 ? this.#rows(page, { by: "words", seqs }) : [];
    const rest = fromSeq ? this.#rows(page, { by: "words", fromSeq }) : latest;
    return bestOf([...probed, ...rest], page);
  }

  /** The seqs, rising, that came before those rows and are no older, unless it takes long to tell. */
  #rivals(rows: Ranked[], { relay, selector }: Page): number[] | undefined {
    const first = rows.reduce((least, [seq]) => Math.min(least, seq), Infinity);
    const oldest = rows.reduce((least, [, time]) => Math.min(least, time), Infinity);
    const statement = this.connection.sql<[number, string]>(`
      SELECT count(*), json_group_array(seq) FILTER (WHERE seq < ?) FROM (
        SELECT seq FROM events INDEXED BY events_by_time
        WHERE relay = ? AND created_at BETWEEN ? AND ? LIMIT ${MAX_RECENT_EVENTS})`);
    const found = statement.raw().get(first, relay, oldest, selector.until ?? Infinity);
    if (!found || found[0] === MAX_RECENT_EVENTS) return undefined;
    const seqs: number[] = JSON.parse(found[1]);
    return seqs.sort((a, b) => a - b);
  }

  /** Walks each value's index only as far back as could still make the page. */
  #mergeByTag(tag: string, values: string[], page: Page): Ranked[] {
    const { selector, limit } = page;
    let best: Ranked[] = [];
    for (const value of new Set(values)) {
      const narrowed = { ...selector, tags: { ...selector.tags, [tag]: [value] } };
      const worst = best[limit - 1];
      if (worst) narrowed[selector.order === "asc" ? "until" : "since"] = worst[1];
      const rows = this.#rows({ ...page, selector: narrowed });
      if (rows.length > 0) best = bestOf(best.concat(rows), page);
    }
    return best;
  }
}
