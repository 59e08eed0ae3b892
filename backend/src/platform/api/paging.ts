import type { PageQuery } from "@moorage/spec/envelope";
import { and, type Column, desc, lt, type SQL, sql } from "drizzle-orm";
import type { Database } from "../db/open-database.ts";
import { rowsAt, type Sequenced } from "../db/rows-at.ts";
import { ApiError } from "./api-error.ts";
import type { Page } from "./outputs.ts";

const MAX_PAGE_SIZE = 1000;

/** Finds up to `count` of the wanted rows whose `seq` is below `before`, newest first. */
type FindSeqs = (range: { before: number; count: number }) => { seq: number }[];

/** One page of a table's rows, newest first by its rising `seq`, which is also the cursor. */
export function pageOf<Table extends Sequenced>(
  db: Database,
  table: Table,
  find: FindSeqs,
  { limit, cursor }: PageQuery,
) {
  if (cursor !== undefined && !/^\d{1,15}$/.test(cursor)) {
    throw new ApiError(
      "bad-request",
      "cursor must be the next_cursor of an earlier page.",
      "cursor",
    );
  }
  const size = Math.min(limit, MAX_PAGE_SIZE);
  const before = Number(cursor ?? Number.MAX_SAFE_INTEGER);
  const seqs = find({ before, count: size + 1 }).map(({ seq }) => seq);
  return {
    data: rowsAt(db, table, seqs.slice(0, size)),
    next_cursor: seqs.length > size ? String(seqs[size - 1]) : null,
  };
}

/** One page of the rows that meet a condition. */
export function newestFirst<Table extends Sequenced>(
  db: Database,
  table: Table,
  where: SQL | undefined,
  page: PageQuery,
) {
  const find: FindSeqs = ({ before, count }) =>
    db
      .select({ seq: sql<number>`${table.seq}` })
      .from(table)
      .where(and(where, lt(table.seq, before)))
      .orderBy(desc(table.seq))
      .limit(count)
      .all();
  return pageOf(db, table, find, page);
}

export function mapPage<Row, View>(page: Page<Row[]>, view: (row: Row) => View): Page<View[]> {
  return { data: page.data.map(view), next_cursor: page.next_cursor };
}

/** Whether a column holds the text, in any ASCII case. `%` and `_` are ordinary characters. */
export function contains(column: Column, text: string): SQL {
  return sql`${column} like ${`%${text.replace(/[\\%_]/g, "\\$&")}%`} escape '\\'`;
}

/** A search reads most rows, and the `+` keeps it from going to each by way of an index. */
export function hasStatus(column: Column, status: string, search: string | undefined): SQL {
  return search ? sql`+${column} = ${status}` : sql`${column} = ${status}`;
}
