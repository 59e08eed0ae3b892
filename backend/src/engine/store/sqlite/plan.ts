import { tagKey } from "../../events/tags.ts";
import { prefixOf, searchTerm } from "../indexes.ts";
import type { Selector } from "../store.ts";
import type { WayIn } from "./ways-in.ts";

const LISTED = "(SELECT value FROM json_each(?))";

/** The parts of a SELECT that finds a selector's events, as `e`. */
export interface Plan {
  from: string;
  where: string[];
  params: unknown[];
  /** The table whose index is walked, and whose copy of a column is the cheapest to test. */
  lead: "e" | "t";
  orderBy: string;
}

class Conditions {
  readonly where: string[] = [];
  readonly params: unknown[] = [];

  add(sql: string, ...params: unknown[]) {
    this.where.push(sql);
    this.params.push(...params);
  }

  /** A list is bound as JSON, so that its length does not make a new statement. */
  oneOf(column: string, values: (string | number)[] | undefined, wrap = (sql: string) => sql) {
    if (!values) return;
    if (values.length === 1) this.add(wrap(`${column} = ?`), values[0]);
    else this.add(wrap(`${column} IN ${LISTED}`), JSON.stringify(values));
  }
}

function chooseSource(relay: number, selector: Selector, way: WayIn, on: Conditions) {
  if (way.by === "tag") {
    on.add("t.relay = ?", relay);
    return "tags t CROSS JOIN events e ON e.seq = t.seq";
  }
  on.add("e.relay = ?", relay);
  if (way.by === "words") {
    const terms = selector.words?.map((word) => `"${searchTerm(relay, word)}"`);
    on.add("search MATCH ?", terms?.join(" "));
    // FTS5 ignores a bound that is not an integer, and a number is bound as a float.
    if (way.fromSeq) on.add("search.rowid >= ?", BigInt(way.fromSeq));
    // So even one seq goes as a list, whose numbers JSON keeps whole.
    if (way.seqs) on.add(`search.rowid IN ${LISTED}`, JSON.stringify(way.seqs));
    return "search CROSS JOIN events e ON e.seq = search.rowid";
  }
  if (way.name.startsWith("replaceable")) on.add("e.address IS NOT NULL");
  return `events e INDEXED BY ${way.name}`;
}

function addTags(selector: Selector, leading: string | undefined, on: Conditions) {
  const hasTag = (condition: string) => `EXISTS (
    SELECT 1 FROM tags other WHERE other.relay = e.relay AND ${condition}
      AND other.created_at = e.created_at AND other.prefix = e.prefix AND other.seq = e.seq)`;
  for (const [name, values] of Object.entries(selector.tags ?? {})) {
    const keys = values.map((value) => tagKey(name, value));
    if (name === leading) on.oneOf("t.tag", keys);
    else on.oneOf("other.tag", keys, hasTag);
  }
}

/** The index is always named: SQLite cannot know which values are rare on one relay. */
export function planFor(relay: number, selector: Selector, way: WayIn): Plan {
  const { ids, idPrefix, authors, exceptKinds, since, until, order } = selector;
  const on = new Conditions();
  const tag = way.by === "tag" ? way.name : undefined;
  const lead = tag ? "t" : "e";
  const from = chooseSource(relay, selector, way, on);
  const time = order === "seen_at" ? "e.seen_at" : `${lead}.created_at`;

  if (since !== undefined) on.add(`${time} >= ?`, since);
  if (until !== undefined) on.add(`${time} <= ?`, until);
  on.oneOf(`${lead}.kind`, selector.kinds);
  on.oneOf("e.kind", exceptKinds, (sql) => `NOT ${sql}`);
  on.oneOf("e.prefix", ids?.map(prefixOf));
  on.oneOf("e.id", ids);
  if (idPrefix) {
    on.add("e.prefix BETWEEN ? AND ?", prefixOf(idPrefix), prefixOf(idPrefix.padEnd(13, "f")));
  }
  on.oneOf("e.author", authors?.map(prefixOf));
  on.oneOf("e.pubkey", authors);
  on.oneOf("e.address", selector.addresses);
  addTags(selector, tag, on);

  const tieBreak = order === "seen_at" ? "e.seq DESC" : `${lead}.prefix`;
  const orderBy = `${time} ${order === "asc" ? "ASC" : "DESC"}, ${tieBreak}`;
  const isLatest = way.by === "words" && way.latest;
  const { where, params } = on;
  return { from, where, params, lead, orderBy: isLatest ? "search.rowid DESC" : orderBy };
}
