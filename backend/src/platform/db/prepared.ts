import type { Database } from "./open-database.ts";

/** Prepares a statement once for each database, since building it costs far more than running it. */
export function prepared<Statement>(prepare: (db: Database) => Statement) {
  const statements = new WeakMap<Database, Statement>();
  return (db: Database): Statement => {
    const statement = statements.get(db) ?? prepare(db);
    statements.set(db, statement);
    return statement;
  };
}
