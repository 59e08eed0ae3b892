import type { PageQuery } from "@moorage/spec/envelope";
import { and, type Column, desc, lt, type SQL, sql } from "drizzle-orm";
import type { SQLiteTable } from "drizzle-orm/sqlite-core";
import type { Database } from "../db/open-database.ts";
import { ApiError } from "./api-error.ts";
import type { Page } from "./outputs.ts";

const MAX_PAGE_SIZE = 1000;

/** One page of a table's rows, newest first by its rising `seq`, which is also the cursor. */
export function newestFirst<Table extends SQLiteTable & { seq: Column }>(
  db: Database,
  table: Table,
  where: SQL | undefined,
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
  const rows = db
    .select({ row: table, seq: sql<number>`${table.seq}` })
    .from(table)
    .where(and(where, cursor === undefined ? undefined : lt(table.seq, Number(cursor))))
    .orderBy(desc(table.seq))
    .limit(size + 1)
    .all();
  const last = rows.length > size ? rows[size - 1] : undefined;
  return {
    data: rows.slice(0, size).map(({ row }) => row),
    next_cursor: last ? String(last.seq) : null,
  };
}

export function mapPage<Row, View>(page: Page<Row[]>, view: (row: Row) => View): Page<View[]> {
  return { data: page.data.map(view), next_cursor: page.next_cursor };
}

/** Whether a column holds the text, in any ASCII case. `%` and `_` are ordinary characters. */
export function contains(column: Column, text: string): SQL {
  return sql`${column} like ${`%${text.replace(/[\\%_]/g, "\\$&")}%`} escape '\\'`;
}
