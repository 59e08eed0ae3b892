import pg from "pg";

/** Every bigint here is a count, a time or 52 bits of a hash, so a number holds it. */
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);

export function clientConfig(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    fallback_application_name: "moorage",
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    pipeline: true,
    types,
  };
}

/**
 * Queries here name their own index, so plans are made once and never turn to a scan or a sort.
 * The time limits free the locks, and the unread notifications, of a node that has hung.
 */
const SESSION = `
  SET plan_cache_mode = force_generic_plan; SET jit = off; SET max_parallel_workers_per_gather = 0;
  SET enable_seqscan = off; SET enable_sort = off;
  SET enable_hashjoin = off; SET enable_mergejoin = off;
  SET default_transaction_isolation = 'read committed';
  SET statement_timeout = '60s'; SET idle_in_transaction_session_timeout = '15s';
  SET tcp_user_timeout = '30s';
  SELECT set_config('synchronous_commit', 'on', false)
  WHERE current_setting('synchronous_commit') = 'off'`;

/** Longer than `statement_timeout`, so it is met only where the network has gone silent. */
export const SILENCE_MILLIS = 65_000;

export async function prepareSession(client: pg.ClientBase): Promise<void> {
  // Whoever is using the connection gets the error too, and an unheard one would end the process.
  client.on("error", () => {});
  await client.query(SESSION);
}

/** pg hangs its client on an error, password and all, so only this is ever logged. */
export function reasonOf(error: unknown): string {
  if (error instanceof AggregateError) return reasonOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

/** The server and the database, without the credentials. */
export function nameOf(url: string): string {
  const { host, pathname } = new URL(url);
  return `PostgreSQL at ${host}${pathname}`;
}

/** Lends a connection of its own, with no time limits, for long work. */
export async function withClient<Result>(
  url: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = new pg.Client(clientConfig(url)).on("error", () => {});
  try {
    await client.connect().catch((error) => {
      throw new Error(`could not connect to ${nameOf(url)}: ${reasonOf(error)}`);
    });
    return await work(client);
  } finally {
    await client.end();
  }
}
