import { randomUUID } from "node:crypto";
import { setImmediate } from "node:timers/promises";
import type { Logger } from "pino";
import type { News } from "../store.ts";
import { reasonOf } from "./connect.ts";
import { Database, type Transaction } from "./database.ts";
import { CHANNEL, Listener } from "./listener.ts";
import { PieceJoiner, toPieces } from "./pieces.ts";

/** A transaction of this node, whose notification is still to come back. */
interface Own {
  isCommitted: Promise<boolean>;
  heard(): void;
}

/**
 * News travels whole in the notifications of the transaction that made it. So it comes in commit
 * order, takes no query to read, and leaves nothing behind to clean up.
 */
export class NewsFeed {
  readonly connection: Listener;
  /** Answers only while the feed is heard, and loses its connections with it. */
  readonly database: Database;
  listener: (news: News) => void = () => {};
  readonly #own = new Map<string, Own>();
  #turn: Promise<void> = Promise.resolve();

  constructor(
    url: string,
    private readonly log: Logger,
  ) {
    const joiner = new PieceJoiner();
    this.connection = new Listener(url, log, {
      onPayload: (payload) => {
        const whole = joiner.add(payload);
        if (whole) this.#inTurn(() => this.#hear(whole.id, whole.message));
      },
      onLoss: () => {
        this.database.dropConnections();
        for (const own of this.#own.values()) own.heard();
      },
      onGap: () => this.#inTurn(async () => this.listener({ type: "missed" })),
    });
    this.database = new Database(url, () => this.connection.connected());
  }

  /**
   * A transaction that tells the other nodes what `work` adds to `news`. It resolves when its own
   * notification is back, since by then everything that was committed before it has been told.
   */
  async transact<Result>(
    work: (transaction: Transaction, news: News[]) => Promise<Result>,
  ): Promise<Result> {
    const id = randomUUID();
    const news: News[] = [];
    const committing = this.database.transact(async (transaction) => {
      const result = await work(transaction, news);
      if (news.length === 0) return result;
      const pieces = JSON.stringify(toPieces(id, JSON.stringify(news)));
      transaction.write(
        `SELECT count(pg_notify('${CHANNEL}', piece)) FROM json_array_elements_text($1) piece`,
        pieces,
      );
      return result;
    });
    const isCommitted = committing.then(
      () => true,
      () => false,
    );
    const heard = new Promise<void>((resolve) => {
      this.#own.set(id, { isCommitted, heard: resolve });
    });
    try {
      const result = await committing;
      if (news.length > 0) await heard;
      return result;
    } finally {
      this.#own.delete(id);
    }
  }

  async #hear(id: string, message: string) {
    const own = this.#own.get(id);
    own?.heard();
    // The committer passes its own events on, and gets to do so before any later ones.
    if (await own?.isCommitted) return setImmediate();
    // A commit whose answer was lost ends up here too, and so still reaches this node's listeners.
    const told: News[] = JSON.parse(message);
    for (const news of told) this.listener(news);
  }

  #inTurn(step: () => Promise<void>) {
    this.#turn = this.#turn.then(step).catch((error) => {
      this.log.error({ reason: reasonOf(error) }, "could not follow another node's news");
      this.listener({ type: "missed" });
    });
  }
}
