import type { SandboxClock } from "./clock.ts";
import type { StripeSimulator } from "./stripe/simulator.ts";

/** The platform's work, as far as moving time must know of it. */
export interface PlatformWork {
  /** Picks up whatever is waiting on the wall clock: polls, and retries after a failure. */
  catchUp(): Promise<void>;
  /** Resolves when nothing is running or due, and says whether anything ran. */
  settle(): Promise<boolean>;
  /** In Unix seconds. */
  nextDueAt(): number | undefined;
}

export interface Timeline {
  clock: Pick<SandboxClock, "millis" | "skip">;
  stripe: Pick<StripeSimulator, "runDue" | "settle" | "nextDueAt">;
  platform: PlatformWork;
}

/** Jobs cause webhooks and webhooks cause jobs, until both run out. */
async function settle({ stripe, platform }: Timeline): Promise<void> {
  await platform.settle();
  do {
    stripe.runDue();
    await stripe.settle();
  } while (await platform.settle());
}

/** Finishes pending work, then stops at each due moment on the way and finishes its work too. */
export async function advanceTime(timeline: Timeline, seconds: number): Promise<void> {
  const { clock, stripe, platform } = timeline;
  await platform.catchUp();
  await settle(timeline);
  for (let leftMs = seconds * 1000; leftMs > 0; ) {
    const dueAt = Math.min(stripe.nextDueAt() ?? Infinity, platform.nextDueAt() ?? Infinity);
    const stepMs = Math.min(leftMs, Math.max(1, dueAt * 1000 - clock.millis()));
    clock.skip(stepMs);
    leftMs -= stepMs;
    await settle(timeline);
  }
}
