import { and, count, desc, eq, isNotNull, lte, min, sql } from "drizzle-orm";
import type { Clock } from "../../nostr/clock.ts";
import type { Database } from "../db/open-database.ts";
import { type Job, jobs } from "./tables.ts";

/** The runner asks these for every kind each time it wakes. */
function preparePolls(db: Database) {
  const inLane = and(
    eq(jobs.kind, sql.placeholder("kind")),
    sql`${jobs.retrying} = ${sql.placeholder("retrying")}`,
  );
  const isDue = lte(jobs.run_at_ms, sql.placeholder("now"));
  return {
    due: db
      .select()
      .from(jobs)
      .where(and(inLane, isDue))
      .orderBy(jobs.run_at_ms)
      .limit(sql.placeholder("limit"))
      .prepare(),
    earliest: db
      .select({ at: min(jobs.run_at_ms) })
      .from(jobs)
      .where(inLane)
      .prepare(),
  };
}

export class JobQueue {
  /** Set by the runner. */
  onWork = () => {};
  readonly #polls: ReturnType<typeof preparePolls>;

  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
  ) {
    this.#polls = preparePolls(db);
  }

  /**
   * Asks for a job to run now, or no later than `at` (Unix seconds). Call it inside the
   * transaction that makes the work necessary. Requests for one kind and key merge into the
   * earliest, so a handler works out what is wanted and returns when it must run again.
   */
  enqueue(kind: string, key: string, at?: number): void {
    const run_at_ms = at === undefined ? this.clock.millis() : Math.ceil(at * 1000);
    this.db
      .insert(jobs)
      .values({ kind, key, run_at_ms })
      .onConflictDoUpdate({
        target: [jobs.kind, jobs.key],
        set: {
          run_at_ms: sql`min(${jobs.run_at_ms}, ${run_at_ms})`,
          revision: sql`${jobs.revision} + 1`,
          retrying: false,
        },
      })
      .run();
    this.onWork();
  }

  due(kind: string, retrying: boolean, limit: number): Job[] {
    return this.#polls.due.all({
      kind,
      retrying: Number(retrying),
      now: this.clock.millis(),
      limit,
    });
  }

  /** When the first job of a kind that is no retry falls due, in milliseconds. */
  earliest(kind: string): number | undefined {
    return this.#polls.earliest.get({ kind, retrying: 0 })?.at ?? undefined;
  }

  succeed(job: Job, runAgainAt?: number): void {
    const clean = { attempts: 0, error: null, failing_since_ms: null, retrying: false };
    const { changes } =
      runAgainAt === undefined
        ? this.db.delete(jobs).where(unchanged(job)).run()
        : this.db
            .update(jobs)
            .set({ ...clean, run_at_ms: Math.ceil(runAgainAt * 1000) })
            .where(unchanged(job))
            .run();
    if (changes === 0) this.db.update(jobs).set(clean).where(eq(jobs.id, job.id)).run();
  }

  fail(job: Job, error: string, delayMs: number): void {
    const run_at_ms = this.clock.millis() + Math.ceil(delayMs);
    const failing_since_ms = job.failing_since_ms ?? this.clock.millis();
    this.db.transaction(() => {
      this.db
        .update(jobs)
        .set({ attempts: job.attempts + 1, error, failing_since_ms })
        .where(eq(jobs.id, job.id))
        .run();
      this.db.update(jobs).set({ retrying: true, run_at_ms }).where(unchanged(job)).run();
    });
  }

  /** Cuts short the wait of one failing job, or of all. Says whether there was any. */
  retryNow(id?: number): boolean {
    const { changes } = this.db
      .update(jobs)
      .set({ run_at_ms: this.clock.millis() })
      .where(and(isNotNull(jobs.error), id === undefined ? undefined : eq(jobs.id, id)))
      .run();
    this.onWork();
    return changes > 0;
  }

  failing(limit: number): Job[] {
    return this.db
      .select()
      .from(jobs)
      .where(isNotNull(jobs.error))
      .orderBy(desc(jobs.attempts))
      .limit(limit)
      .all();
  }

  /** For each kind, the jobs that are due or failing, and the earliest time among them. */
  backlog() {
    return this.db
      .select({
        kind: jobs.kind,
        waiting: count(),
        failing: count(jobs.error),
        oldestMs: sql<number>`min(coalesce(${jobs.failing_since_ms}, ${jobs.run_at_ms}))`,
      })
      .from(jobs)
      .where(sql`${jobs.run_at_ms} <= ${this.clock.millis()} or ${jobs.error} is not null`)
      .groupBy(jobs.kind)
      .all();
  }
}

function unchanged(job: Job) {
  return and(eq(jobs.id, job.id), eq(jobs.revision, job.revision));
}
