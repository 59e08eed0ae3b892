import type { Logger } from "pino";
import type { JobQueue } from "./job-queue.ts";
import type { Job } from "./tables.ts";

export interface JobHandler {
  kind: string;
  /**
   * Makes the outside match what is wanted for `key` now; safe to run twice. Returns when to run
   * again (Unix seconds), if ever. What it throws is shown to admins, and it is then retried for
   * ever. One key never runs twice at once.
   */
  run(key: string): Promise<number | undefined>;
  /** How many keys run at once. Retries get half, so that failures never crowd out new work. */
  concurrency?: number;
  longestWaitSeconds?: number;
}

const FIRST_WAIT_MS = 250;
const DEFAULT_CONCURRENCY = 32;
const DEFAULT_LONGEST_WAIT_SECONDS = 600;
const TICK_MS = 250;
const LONGEST_REST_TICKS = 32;

function retryDelayMs(attempts: number, longestMs: number, random: number): number {
  return Math.min(longestMs, FIRST_WAIT_MS * 2 ** attempts) * (0.5 + random / 2);
}

interface Options {
  queue: JobQueue;
  handlers: JobHandler[];
  log: Logger;
  random?: () => number;
}

export class JobRunner {
  readonly #running = new Map<number, { job: Job; done: Promise<void> }>();
  /**
   * A job whose outcome cannot be stored, as on a full disk, stays due and would call the outside
   * again at once. So all work rests, for twice as many ticks each time.
   */
  readonly #rest = { ticksLeft: 0, ticks: 0 };
  #ticker: NodeJS.Timeout | undefined;
  #wakeup: NodeJS.Immediate | undefined;
  #stopped = false;

  constructor(private readonly options: Options) {}

  /** Runs jobs as they fall due. Without this they run only inside `settle`. */
  start(): void {
    this.options.queue.onWork = () => this.#wake();
    this.#ticker = setInterval(() => {
      if (this.#rest.ticksLeft > 0) this.#rest.ticksLeft -= 1;
      this.#wake();
    }, TICK_MS);
    this.#wake();
  }

  /** Resolves when nothing is running or due, and says whether anything ran. */
  async settle(): Promise<boolean> {
    let ran = false;
    for (this.#launchDue(); this.#running.size > 0; this.#launchDue()) {
      ran = true;
      await Promise.race([...this.#running.values()].map(({ done }) => done));
    }
    return ran;
  }

  /** When the next planned job is due, in Unix seconds. Retries are not plans. */
  nextDueAt(): number | undefined {
    const { handlers, queue } = this.options;
    const times = handlers.flatMap(({ kind }) => queue.earliest(kind) ?? []);
    return times.length > 0 ? Math.ceil(Math.min(...times) / 1000) : undefined;
  }

  /** Starts no more jobs, and waits for those that are running. */
  async stop(): Promise<void> {
    this.#stopped = true;
    clearInterval(this.#ticker);
    await Promise.all([...this.#running.values()].map(({ done }) => done));
  }

  // Deferred, so that the transaction which queued the job has committed.
  #wake(): void {
    if (!this.#ticker) return;
    this.#wakeup ??= setImmediate(() => {
      this.#wakeup = undefined;
      try {
        this.#launchDue();
      } catch (error) {
        this.options.log.error({ err: error }, "could not read the job queue");
      }
    });
  }

  #launchDue(): void {
    if (this.#stopped || this.#rest.ticksLeft > 0) return;
    for (const handler of this.options.handlers) {
      const slots = handler.concurrency ?? DEFAULT_CONCURRENCY;
      this.#fill(handler, false, slots);
      this.#fill(handler, true, Math.ceil(slots / 2));
    }
  }

  #fill(handler: JobHandler, retrying: boolean, slots: number): void {
    const ofKind = [...this.#running.values()].filter(({ job }) => job.kind === handler.kind);
    const free = slots - ofKind.filter(({ job }) => job.retrying || !retrying).length;
    if (free <= 0) return;
    const waiting = this.options.queue
      .due(handler.kind, retrying, free + ofKind.length)
      .filter(({ id }) => !this.#running.has(id));
    for (const job of waiting.slice(0, free)) {
      const done = this.#attempt(handler, job)
        .catch((error) => this.#beginRest(job, error))
        .finally(() => {
          this.#running.delete(job.id);
          this.#wake();
        });
      this.#running.set(job.id, { job, done });
    }
  }

  #beginRest(job: Job, err: unknown): void {
    const rest = this.#rest;
    if (rest.ticksLeft > 0) return;
    this.options.log.error({ err, job: job.kind }, "could not store a job's outcome");
    rest.ticks = Math.min(LONGEST_REST_TICKS, rest.ticks * 2 || 1);
    rest.ticksLeft = rest.ticks;
  }

  async #attempt(handler: JobHandler, job: Job): Promise<void> {
    const { queue, log, random = Math.random } = this.options;
    try {
      queue.succeed(job, await handler.run(job.key));
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown.message : String(thrown);
      if (error !== job.error) log.warn({ job: job.kind, key: job.key, error }, "job failed");
      const longestMs = (handler.longestWaitSeconds ?? DEFAULT_LONGEST_WAIT_SECONDS) * 1000;
      queue.fail(job, error, retryDelayMs(job.attempts, longestMs, random()));
    }
    this.#rest.ticks = 0;
  }
}
