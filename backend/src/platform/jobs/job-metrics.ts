import { Gauge, type Registry } from "prom-client";
import type { Clock } from "../../nostr/clock.ts";
import type { JobQueue } from "./job-queue.ts";

type Backlog = ReturnType<JobQueue["backlog"]>[number];

export function registerJobMetrics(
  { registry, queue, clock }: { registry: Registry; queue: JobQueue; clock: Clock },
  handlers: { kind: string }[],
): void {
  const gauge = (name: string, help: string, read: (backlog: Backlog) => number) =>
    new Gauge({
      name,
      help,
      labelNames: ["kind"],
      registers: [registry],
      collect() {
        for (const { kind } of handlers) this.set({ kind }, 0);
        for (const backlog of queue.backlog()) this.set({ kind: backlog.kind }, read(backlog));
      },
    });

  gauge("moorage_jobs_backlog", "Jobs that are due or failing", ({ waiting }) => waiting);
  gauge("moorage_jobs_failing", "Jobs whose last attempt failed", ({ failing }) => failing);
  gauge(
    "moorage_jobs_oldest_age_seconds",
    "How long the oldest job has been due or failing",
    ({ oldestMs }) => (clock.millis() - oldestMs) / 1000,
  );
}
