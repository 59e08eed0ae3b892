import pg from "pg";
import { clientConfig, prepareSession, SILENCE_MILLIS } from "./connect.ts";

export const POOL_SIZE = 10;

/** Filters come in many shapes, and each prepared statement takes memory in every connection. */
const MAX_PREPARED = 300;
const MAX_PREPARED_LENGTH = 3000;

export interface Queries {
  rows<Row extends pg.QueryResultRow>(text: string, ...values: unknown[]): Promise<Row[]>;
}

type Prepare = (text: string, values: unknown[]) => pg.QueryConfig;

/** Statements that are sent without waiting for each other share one round trip. */
export class Transaction implements Queries {
  readonly #unsent: pg.QueryConfig[] = [{ text: "BEGIN" }];

  constructor(
    private readonly client: pg.PoolClient,
    private readonly prepare: Prepare,
  ) {}

  /** Goes out with the next read or with the commit, which then fails if this does. */
  write(text: string, ...values: unknown[]): void {
    this.#unsent.push(this.prepare(text, values));
  }

  async rows<Row extends pg.QueryResultRow>(text: string, ...values: unknown[]): Promise<Row[]> {
    const statement = this.prepare(text, values);
    const earlier = this.#unsent.splice(0).map((unsent) => this.client.query(unsent));
    const [result] = await Promise.all([this.client.query<Row>(statement), ...earlier]);
    return result.rows;
  }
}

/** A pool of connections, each of which prepares a statement once. */
export class Database implements Queries {
  readonly #pool: pg.Pool;
  readonly #clients = new Set<pg.PoolClient>();
  readonly #names = new Map<string, string>();

  /** Nothing is asked of the database until `admit` resolves. */
  constructor(
    url: string,
    private readonly admit: () => Promise<void>,
  ) {
    this.#pool = new pg.Pool({
      ...clientConfig(url),
      max: POOL_SIZE,
      idleTimeoutMillis: 60_000,
      query_timeout: SILENCE_MILLIS,
      onConnect: prepareSession,
    });
    // An idle connection that breaks has left the pool, and the next query opens another.
    this.#pool.on("error", () => {});
    this.#pool.on("connect", (client) => this.#clients.add(client));
    this.#pool.on("remove", (client) => this.#clients.delete(client));
  }

  async rows<Row extends pg.QueryResultRow>(text: string, ...values: unknown[]): Promise<Row[]> {
    await this.admit();
    return (await this.#pool.query<Row>(this.#prepare(text, values))).rows;
  }

  async transact<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    await this.admit();
    const client = await this.#pool.connect();
    try {
      const transaction = new Transaction(client, this.#prepare);
      const result = await work(transaction);
      await transaction.rows("COMMIT");
      client.release();
      return result;
    } catch (error) {
      // Closing the connection rolls back, whatever state it was left in.
      client.release(true);
      throw error;
    }
  }

  /** Fails what is under way at once, where waiting on a dead connection would take a minute. */
  dropConnections(): void {
    for (const client of this.#clients) {
      if (client instanceof pg.Client) client.connection.stream.destroy();
    }
  }

  close(): Promise<void> {
    return this.#pool.end();
  }

  readonly #prepare: Prepare = (text, values) => {
    const hasRoom = this.#names.size < MAX_PREPARED && text.length <= MAX_PREPARED_LENGTH;
    if (hasRoom && !this.#names.has(text)) {
      this.#names.set(text, `s${this.#names.size}`);
    }
    // Stored text is JSON or an `indexKey`, so a NUL can only be in a name that nothing has.
    const withoutNul = (value: unknown) =>
      typeof value === "string" ? value.replaceAll("\0", "\ufffd") : value;
    return { name: this.#names.get(text), text, values: values.map(withoutNul) };
  };
}
