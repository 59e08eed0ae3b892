import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import type { Logger } from "pino";
import { clientConfig, prepareSession, reasonOf } from "./connect.ts";

export const CHANNEL = "moorage";

const NO_CONNECTION = "there is no connection to PostgreSQL";
const RETRY_MILLIS = 250;
/** How often the connection is tested, and how long it gets to answer. */
const HEARTBEAT_MILLIS = 5000;
/** How long work waits for the database to come back, which is enough for a restart. */
const GRACE_MILLIS = 5000;

export interface Hearing {
  onPayload(payload: string): void;
  /** The connection is gone, and with it whatever was on its way. */
  onLoss(): void;
  /** It is back after a loss, or has stayed away too long to keep quiet about. */
  onGap(): void;
}

/** The connection that LISTENs, which is opened again for as long as it takes. */
export class Listener {
  #client: pg.Client | undefined;
  #heartbeat: NodeJS.Timeout | undefined;
  #grace: Promise<unknown> | undefined;
  #reconnecting: Promise<void> | undefined;
  #isClosed = false;

  constructor(
    private readonly url: string,
    private readonly log: Logger,
    private readonly hearing: Hearing,
  ) {}

  /** A node that hears nothing must not act on what it last knew. Rejects in a long outage. */
  async connected(): Promise<void> {
    if (!this.#client) await this.#grace;
    if (!this.#client) throw new Error(NO_CONNECTION);
  }

  /** Rejects unless it answers now. */
  async test(): Promise<void> {
    if (!this.#client) throw new Error(NO_CONNECTION);
    await this.#client.query("SELECT");
  }

  async open(): Promise<void> {
    const client = new pg.Client({ ...clientConfig(this.url), query_timeout: HEARTBEAT_MILLIS });
    const lose = (error: unknown) => this.#lose(client, error);
    client.on("error", lose);
    client.on("notification", ({ payload = "" }) => this.hearing.onPayload(payload));
    try {
      await client.connect();
      await prepareSession(client);
      await client.query(`LISTEN ${CHANNEL}`);
    } catch (error) {
      client.connection.stream.destroy();
      throw error;
    }
    this.#client = client;
    this.#heartbeat = setInterval(() => client.query("SELECT").catch(lose), HEARTBEAT_MILLIS);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#reconnecting;
    await this.#detach()?.end();
  }

  #detach(): pg.Client | undefined {
    const client = this.#client;
    this.#client = undefined;
    clearInterval(this.#heartbeat);
    client?.removeAllListeners("notification");
    return client;
  }

  #lose(client: pg.Client, error: unknown) {
    if (client !== this.#client) return;
    this.#detach();
    client.connection.stream.destroy();
    this.log.error({ reason: reasonOf(error) }, "lost the connection to PostgreSQL");
    this.hearing.onLoss();
    this.#reconnecting = this.#reconnect();
  }

  async #reconnect() {
    let deadline: NodeJS.Timeout | undefined;
    const overdue = new Promise((resolve) => {
      deadline = setTimeout(resolve, GRACE_MILLIS);
    });
    const back = this.#openAgain();
    this.#grace = Promise.race([back, overdue.then(() => this.hearing.onGap())]);
    await back;
    clearTimeout(deadline);
  }

  async #openAgain() {
    while (!this.#isClosed) {
      try {
        await this.open();
        this.log.info("connected to PostgreSQL again");
        return this.hearing.onGap();
      } catch (error) {
        this.log.debug({ reason: reasonOf(error) }, "PostgreSQL is still away");
        await sleep(RETRY_MILLIS);
      }
    }
  }
}
