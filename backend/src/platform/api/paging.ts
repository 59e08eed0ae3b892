import type { PageQuery } from "@moorage/spec/envelope";
import { and, type Column, desc, lt, type SQL, sql } from "drizzle-orm";
import type { SQLiteTable } from "drizzle-orm/sqlite-core";
import type { Database } from "../db/open-database.ts";
import { prepared } from "../db/prepared.ts";
import { ApiError } from "./api-error.ts";
import type { Page } from "./outputs.ts";

const MAX_PAGE_SIZE = 1000;

type Paged = SQLiteTable & { seq: Column };

const readersOf = prepared(() => new Map<Paged, (seqs: number[]) => unknown[]>());

/** Drizzle is slow to build a query of many columns, so this one is prepared once a table. */
function rowsAt<Table extends Paged>(
  db: Database,
  table: Table,
  seqs: number[],
): Table["$inferSelect"][];
function rowsAt(db: Database, table: Paged, seqs: number[]): unknown[] {
  let read = readersOf(db).get(table);
  if (!read) {
    const statement = db
      .select()
      .from(table)
      .where(sql`${table.seq} in (select value from json_each(${sql.placeholder("seqs")}))`)
      .orderBy(desc(table.seq))
      .prepare();
    read = (wanted) => statement.all({ seqs: JSON.stringify(wanted) });
    readersOf(db).set(table, read);
  }
  return read(seqs);
}

/** One page of a table's rows, newest first by its rising `seq`, which is also the cursor. */
export function newestFirst<Table extends Paged>(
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
  const seqs = db
    .select({ seq: sql<number>`${table.seq}` })
    .from(table)
    .where(and(where, cursor === undefined ? undefined : lt(table.seq, Number(cursor))))
    .orderBy(desc(table.seq))
    .limit(size + 1)
    .all()
    .map(({ seq }) => seq);
  return {
    data: rowsAt(db, table, seqs.slice(0, size)),
    next_cursor: seqs.length > size ? String(seqs[size - 1]) : null,
  };
}

export function mapPage<Row, View>(page: Page<Row[]>, view: (row: Row) => View): Page<View[]> {
  return { data: page.data.map(view), next_cursor: page.next_cursor };
}

/** Whether a column holds the text, in any ASCII case. `%` and `_` are ordinary characters. */
export function contains(column: Column, text: string): SQL {
  return sql`${column} like ${`%${text.replace(/[\\%_]/g, "\\$&")}%`} escape '\\'`;
}
