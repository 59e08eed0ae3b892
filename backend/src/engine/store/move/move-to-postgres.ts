import type Sqlite from "better-sqlite3";
import type pg from "pg";
import { nameOf, withClient } from "../postgres/connect.ts";
import { migrate } from "../postgres/migrate.ts";
import { Digest } from "./digest.ts";
import { openSource } from "./source.ts";
import { type Row, TABLES, type Table } from "./tables.ts";

export interface Move {
  file: string;
  url: string;
  migrationsDir: string;
  onChecked(table: string, digest: Digest): void;
}

/** How much JSON goes into one INSERT, and how many rows come back in one FETCH. */
const INSERT_CHARACTERS = 4_000_000;
const FETCH_ROWS = 500;

/** The columns that count up. A number that was ever used, even by a deleted row, stays used. */
const COUNTERS = { relays: "key", events: "seq", info_changes: "seq" };

async function requireEmpty(target: pg.Client, url: string) {
  const names = TABLES.map(({ name }) => name);
  await target.query(`LOCK ${names.join()} IN EXCLUSIVE MODE`);
  const anyRow = names.map((name) => `(SELECT FROM ${name} LIMIT 1)`).join(" UNION ALL ");
  if ((await target.query(anyRow)).rows.length > 0) {
    throw new Error(`${nameOf(url)} already holds an engine's data; give it an empty database`);
  }
}

/** Gives the digest of what was read. */
async function copy(table: Table, source: Sqlite.Database, target: pg.Client): Promise<Digest> {
  const digest = new Digest();
  const select = source.prepare<[], Row>(`SELECT ${table.columns} FROM ${table.name}`);
  let list = "";
  for (const row of select.iterate()) {
    digest.add(row);
    list += `${list && ","}${JSON.stringify(table.convert(row))}`;
    if (list.length < INSERT_CHARACTERS) continue;
    await target.query(table.insert, [`[${list}]`]);
    list = "";
  }
  await target.query(table.insert, [`[${list}]`]);
  return digest;
}

async function readBack({ name, columns, back }: Table, target: pg.Client): Promise<Digest> {
  const digest = new Digest();
  await target.query(`DECLARE copied CURSOR FOR SELECT ${back?.columns ?? columns} FROM ${name}`);
  const fetch = async () => (await target.query<Row>(`FETCH ${FETCH_ROWS} FROM copied`)).rows;
  for (let rows = await fetch(); rows.length > 0; rows = await fetch()) {
    for (const row of rows) digest.add(back ? back.convert(row) : row);
  }
  await target.query("CLOSE copied");
  return digest;
}

async function continueCounters(source: Sqlite.Database, target: pg.Client) {
  const lastUsed = source.prepare<[string], number>(
    "SELECT seq FROM sqlite_sequence WHERE name = ?",
  );
  for (const [table, column] of Object.entries(COUNTERS)) {
    const last = lastUsed.pluck().get(table) ?? 0;
    const advance = "SELECT setval(pg_get_serial_sequence($1, $2), $3, false)";
    await target.query(advance, [table, column, last + 1]);
    if (table === "events") await target.query("UPDATE relays SET last_seq = $1", [last]);
  }
}

async function copyAndCheck(move: Move, source: Sqlite.Database, target: pg.Client) {
  await target.query("BEGIN");
  await requireEmpty(target, move.url);
  for (const table of TABLES) {
    const [read, written] = [await copy(table, source, target), await readBack(table, target)];
    if (read.rows !== written.rows || read.hex !== written.hex) {
      throw new Error(`the copy of ${table.name} differs from the original`);
    }
    move.onChecked(table.name, written);
  }
  await continueCounters(source, target);
  await target.query(`ANALYZE ${TABLES.map(({ name }) => name).join()}, tags, search`);
  await target.query("COMMIT");
}

/** One transaction, which commits only once every table has been read back and found equal. */
export async function moveToPostgres(move: Move): Promise<void> {
  const source = openSource(move.file, move.migrationsDir);
  try {
    await withClient(move.url, async (target) => {
      await migrate(target, move.migrationsDir);
      await copyAndCheck(move, source, target);
    });
  } finally {
    source.close();
  }
}
