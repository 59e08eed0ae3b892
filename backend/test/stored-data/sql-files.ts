import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import Sqlite from "better-sqlite3";

function rowsOf(db, table) {
  const columns = db.pragma(`table_info("${table}")`).map(({ name }) => `quote("${name}")`);
  const rows = db.prepare(`SELECT ${columns.join(" || ',' || ")} FROM "${table}"`).pluck();
  return rows.all().map((values) => `INSERT INTO "${table}" VALUES (${values});`);
}

function dump(file) {
  const db = new Sqlite(file, { readonly: true });
  const tables = db.pragma("main.table_list").filter(({ name }) => name !== "sqlite_schema");
  // SQLite makes these by itself, some with rows: a search index's own, and the counters.
  const implied = tables
    .filter(({ type, name }) => type === "shadow" || name === "sqlite_sequence")
    .map(({ name }) => name)
    .sort();
  const schema = db
    .prepare("SELECT name, type, sql FROM sqlite_schema WHERE sql IS NOT NULL")
    .all();
  const own = schema.filter(({ name }) => !implied.includes(name));
  const lines = [
    `PRAGMA user_version = ${db.pragma("user_version", { simple: true })};`,
    ...own.map(({ sql }) => `${sql};`),
    ...own.flatMap(({ name, sql }) => (sql.startsWith("CREATE TABLE") ? rowsOf(db, name) : [])),
    ...implied.flatMap((name) => [`DELETE FROM "${name}";`, ...rowsOf(db, name)]),
  ];
  db.close();
  return `${lines.join("\n")}\n`;
}

function load(sql, file) {
  const db = new Sqlite(file).unsafeMode();
  db.exec(`PRAGMA foreign_keys = OFF; BEGIN; ${sql} COMMIT;`);
  db.close();
}

function eachFile(from, to, copy) {
  for (const entry of readdirSync(from, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile() || /(-wal|-shm|\.lock)$/.test(entry.name)) continue;
    const source = join(entry.parentPath, entry.name);
    const target = join(to, relative(from, source));
    mkdirSync(dirname(target), { recursive: true });
    copy(source, target);
  }
}

/** Copies a data directory, with each database as SQL text. */
export function pack(dataDir, folder) {
  eachFile(dataDir, folder, (source, target) =>
    source.endsWith(".db")
      ? writeFileSync(`${target}.sql`, dump(source))
      : copyFileSync(source, target),
  );
}

export function unpack(folder, dataDir) {
  eachFile(folder, dataDir, (source, target) =>
    source.endsWith(".db.sql")
      ? load(readFileSync(source, "utf8"), target.replace(/\.sql$/, ""))
      : copyFileSync(source, target),
  );
}
