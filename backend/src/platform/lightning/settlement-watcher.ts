import { LRUCache } from "lru-cache";
import type { Logger } from "pino";
import type { Clock } from "../../nostr/clock.ts";
import type { Database } from "../db/open-database.ts";
import { allOpenBolt11s } from "./bolt11-records.ts";
import type { Receiver } from "./receiver.ts";
import type { RequestBudget } from "./request-budget.ts";
import type { Bolt11Row } from "./tables.ts";

const TICK_MS = 500;
const ATTENTION_MS = 45_000;
/** One paid in its last second settles after it has expired. */
const JUST_EXPIRED_SECONDS = 60;

/** The least time between look-ups, and the share of a budget that is too small for all. */
const PACES = {
  attended: { gapMs: 1000, share: 3000 },
  payable: { gapMs: 3000, share: 100 },
  expired: { gapMs: 300_000, share: 1 },
};

interface Options {
  db: Database;
  clock: Clock;
  /** Paces the poll, which does not speed up with the sandbox's time. */
  wallClock: Clock;
  receiver: Receiver;
  budget: RequestBudget;
  log: Logger;
}

/** Polls open BOLT11s, most often those that somebody is looking at. */
export class SettlementWatcher {
  readonly #attendedAt = new LRUCache<string, number>({ max: 10_000 });
  readonly #asking = new Set<string>();
  #lookedAt = new Map<string, number>();
  #ticker: NodeJS.Timeout | undefined;

  constructor(private readonly options: Options) {}

  start(): void {
    this.#ticker = setInterval(() => {
      this.poll().catch((err) => this.options.log.error({ err }, "could not poll BOLT11s"));
    }, TICK_MS);
  }

  stop(): void {
    clearInterval(this.#ticker);
  }

  /** Somebody is waiting to see this subject paid. */
  attend(purpose: string, subject: string): void {
    this.#attendedAt.set(`${purpose} ${subject}`, this.options.wallClock.millis());
  }

  /** Looks up those that are due, the most pressing first, as far as the budgets go. */
  async poll(): Promise<void> {
    const { db, wallClock, budget } = this.options;
    const now = wallClock.millis();
    const open = allOpenBolt11s(db).map((row) => {
      const lookedAt = this.#lookedAt.get(row.payment_hash) ?? now;
      const { gapMs, share } = this.#pace(row, now);
      const isDue = now - lookedAt >= gapMs && !this.#asking.has(row.payment_hash);
      return { row, lookedAt, isDue, urgency: (now - lookedAt) * share };
    });
    this.#lookedAt = new Map(open.map(({ row, lookedAt }) => [row.payment_hash, lookedAt]));
    const chosen = open
      .filter(({ isDue }) => isDue)
      .sort((a, b) => b.urgency - a.urgency)
      .filter(({ row }) => budget.bookSpare(row.wallet));
    await Promise.all(chosen.map(({ row }) => this.#lookUp(row, now)));
  }

  /** Looks up every open BOLT11 now, so that no payment is left unnoticed. */
  async catchUp(): Promise<void> {
    const { db, receiver } = this.options;
    await Promise.all(allOpenBolt11s(db).map((row) => receiver.check(row)));
  }

  #pace(row: Bolt11Row, now: number) {
    if (this.options.clock.seconds() > row.expires_at + JUST_EXPIRED_SECONDS) return PACES.expired;
    const attendedAt = this.#attendedAt.get(`${row.purpose} ${row.subject}`) ?? -Infinity;
    return now - attendedAt < ATTENTION_MS ? PACES.attended : PACES.payable;
  }

  async #lookUp(row: Bolt11Row, now: number): Promise<void> {
    this.#lookedAt.set(row.payment_hash, now);
    this.#asking.add(row.payment_hash);
    try {
      await this.options.receiver.lookUp(row);
    } finally {
      this.#asking.delete(row.payment_hash);
    }
  }
}
