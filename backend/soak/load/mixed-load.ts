import { setTimeout as sleep } from "node:timers/promises";
import type { Overview } from "@moorage/spec/admin";
import { Random } from "../../bench/data/random.ts";
import type { Defer, Rig } from "../rig/rig.ts";
import { waitFor } from "../wait-for.ts";
import { Events } from "./events.ts";
import { Messages } from "./messages.ts";
import { Payments } from "./payments.ts";
import { RelayChanges } from "./relay-changes.ts";
import { Searches } from "./searches.ts";
import { Uploads } from "./uploads.ts";

export const KINDS = ["events", "searches", "uploads", "changes", "payments", "DMs"] as const;
export type Kind = (typeof KINDS)[number];

/** Ends a run that nobody stopped. */
const MOST_STEPS = 100_000;

function workloadsFor(rig: Rig, seed: number) {
  const payments = new Payments(rig);
  return {
    events: new Events(rig, new Random(seed)),
    searches: new Searches(rig),
    uploads: new Uploads(rig, new Random(seed + 1)),
    changes: new RelayChanges(rig, new Random(seed + 2)),
    payments,
    DMs: new Messages(rig, payments.payers),
  };
}

/** Every kind of user at once. Whatever fails, they try again. */
export class MixedLoad {
  readonly workloads: ReturnType<typeof workloadsFor>;
  /** Why each kind's latest step failed. */
  readonly failures = new Map<Kind, unknown>();
  readonly #loops: Promise<void>[];
  #isStopped = false;

  constructor(
    private readonly rig: Rig,
    seed: number,
    defer: Defer,
  ) {
    this.workloads = workloadsFor(rig, seed);
    this.#loops = KINDS.map((kind) => this.#loop(kind));
    defer(() => {
      this.#isStopped = true;
    });
  }

  /** Resolves once each of these kinds has been served anew. */
  async progress(kinds: readonly Kind[] = KINDS): Promise<void> {
    const waits = kinds.map((kind) => {
      const workload = this.workloads[kind];
      const before = workload.acknowledged;
      return waitFor(kind, () => {
        if (workload.acknowledged > before) return true;
        throw this.failures.get(kind);
      });
    });
    await Promise.all(waits);
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    await Promise.all(this.#loops);
  }

  /** Stops, gives the product time to catch up by itself, and gives what is still wrong. */
  async finish(): Promise<string[]> {
    await this.stop();
    const { platform, engine } = this.rig;
    const faults = [...new Set([...platform.deaths, ...engine.deaths])];
    const audits = KINDS.map((kind) => () => this.workloads[kind].audit());
    for (const audit of [...audits, () => this.#auditJobs()]) {
      faults.push(...(await lastingFaults(audit)));
    }
    return faults;
  }

  async #auditJobs(): Promise<string[]> {
    const { failing_jobs, double_payments } = await this.rig.admin.get<Overview>("/admin/overview");
    return [
      ...failing_jobs.map(({ kind, error }) => `a ${kind} job still fails: ${error}`),
      ...double_payments.map(({ invoice }) => `${invoice} was paid twice`),
    ];
  }

  async #loop(kind: Kind): Promise<void> {
    const workload = this.workloads[kind];
    for (let steps = 0; steps < MOST_STEPS && !this.#isStopped; steps++) {
      await workload.step().catch((error) => this.failures.set(kind, error));
      await sleep(workload.pauseMillis);
    }
  }
}

export async function lastingFaults(audit: () => Promise<string[]>): Promise<string[]> {
  let faults: string[] = [];
  const isClean = async () => {
    faults = await audit().catch((error) => [String(error)]);
    return faults.length === 0 || sleep(250, false);
  };
  await waitFor("a clean audit", isClean).catch(() => {});
  return faults;
}
