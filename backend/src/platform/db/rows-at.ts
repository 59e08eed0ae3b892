import { type Column, desc, getTableColumns, sql } from "drizzle-orm";
import type { SQLiteTable } from "drizzle-orm/sqlite-core";
import type { Database } from "./open-database.ts";
import { prepared } from "./prepared.ts";

/** A table whose `seq` rises with each row. */
export type Sequenced = SQLiteTable & { seq: Column };

const readersOf = prepared(() => new Map<Sequenced, (seqs: number[]) => unknown[]>());

function prepareReader(db: Database, table: Sequenced) {
  const statement = db
    .select()
    .from(table)
    .where(sql`${table.seq} in (select value from json_each(${sql.placeholder("seqs")}))`)
    .orderBy(desc(table.seq))
    .prepare();
  // Drizzle works out each column's decoder anew for each row, which slows a long page.
  const columns = Object.entries(getTableColumns(table));
  const blank = Object.fromEntries<unknown>(columns.map(([name]) => [name, null]));
  function decode(values: unknown[]) {
    const row = { ...blank };
    columns.forEach(([name, column], at) => {
      if (values[at] !== null) row[name] = column.mapFromDriverValue(values[at]);
    });
    return row;
  }
  return (seqs: number[]) => statement.values({ seqs: JSON.stringify(seqs) }).map(decode);
}

/** The rows with those seqs, newest first. */
export function rowsAt<Table extends Sequenced>(
  db: Database,
  table: Table,
  seqs: number[],
): Table["$inferSelect"][];
export function rowsAt(db: Database, table: Sequenced, seqs: number[]): unknown[] {
  const read = readersOf(db).get(table) ?? prepareReader(db, table);
  readersOf(db).set(table, read);
  return read(seqs);
}
