import Database from "better-sqlite3";
import { noSuch } from "./errors.ts";

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS objects (
    seq INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, kind TEXT NOT NULL,
    customer TEXT, lookup TEXT, created INTEGER, clock TEXT, due_at INTEGER, expires_at INTEGER,
    body TEXT NOT NULL
  );
  CREATE INDEX IF NOT EXISTS by_kind ON objects (kind, seq, created);
  CREATE INDEX IF NOT EXISTS by_customer ON objects (customer, kind) WHERE customer IS NOT NULL;
  CREATE INDEX IF NOT EXISTS by_lookup ON objects (kind, lookup) WHERE lookup IS NOT NULL;
  CREATE INDEX IF NOT EXISTS by_due ON objects (kind, clock, due_at) WHERE due_at IS NOT NULL;
  CREATE INDEX IF NOT EXISTS by_expiry ON objects (expires_at) WHERE expires_at IS NOT NULL;
`;

const SAVE = `
  INSERT INTO objects (id, kind, customer, lookup, created, clock, due_at, expires_at, body)
  VALUES (:id, :kind, :customer, :lookup, :created, :clock, :dueAt, :expiresAt, :body)
  ON CONFLICT (id) DO UPDATE SET customer = :customer, lookup = :lookup, due_at = :dueAt,
    expires_at = :expiresAt, body = :body
`;

const BATCH = 32;

/** What an object can be found by. `clock` is the test clock that `dueAt` is measured on. */
interface Keys {
  customer?: string | null;
  lookup?: string | null;
  created?: number;
  clock?: string | null;
  dueAt?: number | null;
  expiresAt?: number;
}

export interface Search {
  customer?: string;
  lookup?: string;
  createdFrom?: number;
  createdTo?: number;
  /** Newest first unless set. */
  oldestFirst?: boolean;
  /** The id of the object to go on from. */
  after?: string;
}

interface Row {
  seq: number;
  body: string;
  due_at: number;
}

/** Every object is a row of JSON, so a change costs the same however many customers there are. */
export class Store {
  readonly #db: Database.Database;
  readonly #statements = new Map<string, Database.Statement<[object], Row>>();
  readonly transaction: <T>(work: () => T) => T;

  constructor(file: string) {
    this.#db = new Database(file);
    this.#db.pragma("journal_mode = WAL");
    this.#db.pragma("synchronous = NORMAL");
    this.#db.exec(SCHEMA);
    this.transaction = (work) => this.#db.transaction(work)();
  }

  sql(source: string): Database.Statement<[object], Row> {
    const statement = this.#statements.get(source) ?? this.#db.prepare<[object], Row>(source);
    this.#statements.set(source, statement);
    return statement;
  }

  deleteExpired(now: number): void {
    this.sql("DELETE FROM objects WHERE expires_at <= :now").run({ now });
  }

  deleteCustomer(customer: string): void {
    this.sql("DELETE FROM objects WHERE customer = :customer").run({ customer });
  }

  close(): void {
    this.#db.close();
  }
}

export class Collection<T extends { id: string }> {
  readonly #store: Store;
  readonly #kind: string;
  readonly #keysOf: (object: T) => Keys;

  constructor(store: Store, kind: string, keysOf: (object: T) => Keys) {
    this.#store = store;
    this.#kind = kind;
    this.#keysOf = keysOf;
  }

  get(id: string): T | undefined {
    const row = this.#row(id);
    return row && JSON.parse(row.body);
  }

  /** `param` names the parameter that held the id, where it was not in the path. */
  require(id: string, param?: string): T {
    const object = this.get(id);
    if (!object) throw noSuch(this.#kind, id, param);
    return object;
  }

  save(object: T): T {
    const none = { customer: null, lookup: null, created: null, clock: null, dueAt: null };
    const keys = { ...none, expiresAt: null, ...this.#keysOf(object) };
    const body = JSON.stringify(object);
    this.#store.sql(SAVE).run({ ...keys, id: object.id, kind: this.#kind, body });
    return object;
  }

  delete(id: string): void {
    this.#store.sql("DELETE FROM objects WHERE id = :id").run({ id });
  }

  /** Reads in batches, so that a caller may stop early, or write while it walks. */
  *find(search: Search = {}): Generator<T> {
    const statement = this.#store.sql(searchSql(search));
    const start = search.oldestFirst ? 0 : Number.MAX_SAFE_INTEGER;
    let seq = search.after === undefined ? start : this.#row(search.after)?.seq;
    while (seq !== undefined) {
      const rows = statement.all({ ...search, kind: this.#kind, seq });
      for (const row of rows) yield JSON.parse(row.body);
      seq = rows[BATCH - 1]?.seq;
    }
  }

  firstDue(clock: string | null): { object: T; dueAt: number } | undefined {
    const row = this.#store
      .sql(
        `SELECT body, due_at FROM objects
         WHERE kind = :kind AND clock IS :clock AND due_at IS NOT NULL
         ORDER BY due_at, seq LIMIT 1`,
      )
      .get({ kind: this.#kind, clock });
    return row && { object: JSON.parse(row.body), dueAt: row.due_at };
  }

  #row(id: string): Row | undefined {
    return this.#store
      .sql("SELECT seq, body FROM objects WHERE id = :id AND kind = :kind")
      .get({ id, kind: this.#kind });
  }
}

function searchSql({ customer, lookup, createdFrom, createdTo, oldestFirst }: Search): string {
  const conditions = ["kind = :kind", oldestFirst ? "seq > :seq" : "seq < :seq"];
  if (customer !== undefined) conditions.push("customer = :customer");
  if (lookup !== undefined) conditions.push("lookup = :lookup");
  if (createdFrom !== undefined) conditions.push("created >= :createdFrom");
  if (createdTo !== undefined) conditions.push("created <= :createdTo");
  // Without statistics SQLite may prefer a status that thousands share to one customer's few rows.
  const index = customer === undefined ? "" : "INDEXED BY by_customer";
  return `SELECT seq, body FROM objects ${index} WHERE ${conditions.join(" AND ")}
    ORDER BY seq ${oldestFirst ? "ASC" : "DESC"} LIMIT ${BATCH}`;
}
