import { tagKey } from "../../events/tags.ts";
import { indexFor, leadingTag, prefixOf, searchTerm } from "../indexes.ts";
import type { Selector } from "../store.ts";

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
    else this.add(wrap(`${column} IN (SELECT value FROM json_each(?))`), JSON.stringify(values));
  }
}

function chooseSource(relay: number, selector: Selector, tag: string | undefined, on: Conditions) {
  if (tag) {
    on.add("t.relay = ?", relay);
    return "tags t CROSS JOIN events e ON e.seq = t.seq";
  }
  on.add("e.relay = ?", relay);
  if (selector.words) {
    on.add(
      "search MATCH ?",
      selector.words.map((word) => `"${searchTerm(relay, word)}"`).join(" "),
    );
    return "search CROSS JOIN events e ON e.seq = search.rowid";
  }
  const index = indexFor(selector);
  if (index.startsWith("replaceable")) on.add("e.address IS NOT NULL");
  return `events e INDEXED BY ${index}`;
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
export function planFor(relay: number, selector: Selector): Plan {
  const { ids, idPrefix, authors, exceptKinds, since, until, order } = selector;
  const on = new Conditions();
  const tag = leadingTag(selector);
  const lead = tag ? "t" : "e";
  const from = chooseSource(relay, selector, tag, on);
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
  return { from, where: on.where, params: on.params, lead, orderBy };
}
