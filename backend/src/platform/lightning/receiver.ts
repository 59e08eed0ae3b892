import { setTimeout as sleep } from "node:timers/promises";
import { eq } from "drizzle-orm";
import type { Logger } from "pino";
import type { Clock } from "../../nostr/clock.ts";
import { type Outcome, ok, unknown } from "../../nostr/nwc/outcome.ts";
import type { InvoiceState, Wallet } from "../../nostr/nwc/wallet.ts";
import type { Database } from "../db/open-database.ts";
import type { JobQueue } from "../jobs/job-queue.ts";
import type { JobHandler } from "../jobs/job-runner.ts";
import { findOpenBolt11, openBolt11s, updateBolt11 } from "./bolt11-records.ts";
import type { RequestBudget } from "./request-budget.ts";
import { type Bolt11Row, bolt11s } from "./tables.ts";

const CONFIRM_BOLT11 = "confirm-bolt11";
const LIFETIME_SECONDS = 15 * 60;
/** A payment that set out in time can stay in flight long after the expiry. */
const DOUBT_SECONDS = 3 * 3600;
/** One NOT_FOUND proves nothing. A wallet that keeps saying it a day later has no such invoice. */
const FORGOTTEN = { denials: 3, afterSeconds: 24 * 3600 };

/** A feature that is paid by BOLT11. Its callbacks run once, in the transaction that records. */
export interface Purpose {
  walletOf(row: Bolt11Row): Wallet | undefined;
  settled(row: Bolt11Row): void;
  unpaid(row: Bolt11Row): void;
}

export type NewBolt11 = Pick<Bolt11Row, "purpose" | "subject" | "wallet" | "amount_sats"> &
  Partial<Pick<Bolt11Row, "amount_cents" | "cents_per_bitcoin">>;

interface Options {
  db: Database;
  clock: Clock;
  queue: JobQueue;
  budget: RequestBudget;
  log: Logger;
}

const BUSY = { status: "unsent", message: "The wallet has too many requests waiting." } as const;
/** A wallet that has been removed is no more help than one that has forgotten. */
const DISCONNECTED = {
  status: "refused",
  code: "NOT_FOUND",
  message: "The wallet that made this BOLT11 is no longer connected.",
} as const;

/** Makes BOLT11s and learns their fate, from the wallet that made them and from nobody else. */
export class Receiver {
  readonly #purposes = new Map<string, Purpose>();

  constructor(private readonly options: Options) {}

  serve(name: string, purpose: Purpose): void {
    this.#purposes.set(name, purpose);
  }

  /** A new BOLT11, stored before anyone sees it. */
  async issue(wallet: Wallet, terms: NewBolt11, description: string): Promise<Outcome<Bolt11Row>> {
    const { db, clock, queue } = this.options;
    if (!(await this.#turn(terms.wallet))) return BUSY;
    const made = await wallet.makeInvoice({
      amountSats: terms.amount_sats,
      description,
      expirySeconds: LIFETIME_SECONDS,
    });
    if (made.status !== "ok") return made;
    const { bolt11, paymentHash: payment_hash, expiresAt: expires_at } = made.value;
    if (expires_at < clock.seconds() + LIFETIME_SECONDS / 3) {
      return unknown("The wallet's invoice expires too soon. Its clock may be wrong.");
    }
    return db.transaction(() => {
      queue.enqueue(CONFIRM_BOLT11, payment_hash, expires_at + DOUBT_SECONDS);
      const row = { ...terms, payment_hash, bolt11, expires_at, created_at: clock.seconds() };
      return ok(db.insert(bolt11s).values(row).returning().get());
    });
  }

  /** Looks one up as soon as the budget allows, and records what the wallet says. */
  async check(row: Bolt11Row): Promise<Outcome<InvoiceState>> {
    return (await this.#turn(row.wallet)) ? this.lookUp(row) : BUSY;
  }

  /** Looks up all that are open for a subject. Says whether the wallet answered for each. */
  async checkAll(purpose: string, subject: string): Promise<boolean> {
    const rows = openBolt11s(this.options.db, purpose, subject);
    const outcomes = await Promise.all(rows.map((row) => this.check(row)));
    return outcomes.every(({ status }) => status === "ok");
  }

  /** For a caller that has booked the request itself. */
  async lookUp(row: Bolt11Row): Promise<Outcome<InvoiceState>> {
    const purpose = this.#purposes.get(row.purpose);
    if (!purpose) {
      return { status: "unsent", message: `Nothing takes ${row.purpose} payments now.` };
    }
    const askedAt = this.options.clock.seconds();
    const outcome = (await purpose.walletOf(row)?.lookupInvoice(row.payment_hash)) ?? DISCONNECTED;
    this.options.db.transaction(() => this.#record(purpose, row.payment_hash, outcome, askedAt));
    return outcome;
  }

  /** The look-up that closes a BOLT11 for good. */
  readonly job: JobHandler = {
    kind: CONFIRM_BOLT11,
    concurrency: 8,
    run: async (paymentHash) => {
      const row = findOpenBolt11(this.options.db, paymentHash);
      if (!row) return undefined;
      const outcome = await this.check(row);
      if (!findOpenBolt11(this.options.db, paymentHash)) return undefined;
      throw new Error(outcome.status === "ok" ? "A payment is still on its way." : outcome.message);
    },
  };

  #record(purpose: Purpose, hash: string, outcome: Outcome<InvoiceState>, askedAt: number): void {
    const { db, clock, log } = this.options;
    const row = findOpenBolt11(db, hash);
    if (!row) return;
    if (outcome.status === "ok" && outcome.value === "settled") {
      updateBolt11(db, row, { settled_at: clock.seconds() });
      purpose.settled(row);
      return;
    }
    const denied = outcome.status === "refused" && outcome.code === "NOT_FOUND";
    const denials = denied ? row.denials + 1 : 0;
    const age = askedAt - row.expires_at;
    const forgotten = denials >= FORGOTTEN.denials && age >= FORGOTTEN.afterSeconds;
    const unpaid = outcome.status === "ok" && outcome.value !== "accepted" && age >= DOUBT_SECONDS;
    if (forgotten) log.warn({ payment_hash: hash }, "a wallet has forgotten one of its BOLT11s");
    if (unpaid || forgotten) {
      db.delete(bolt11s).where(eq(bolt11s.payment_hash, hash)).run();
      purpose.unpaid(row);
    } else if (denials !== row.denials) {
      updateBolt11(db, row, { denials });
    }
  }

  async #turn(wallet: string): Promise<boolean> {
    const waitMs = this.options.budget.book(wallet);
    if (waitMs) await sleep(waitMs);
    return waitMs !== undefined;
  }
}
