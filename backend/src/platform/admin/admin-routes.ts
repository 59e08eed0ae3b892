import { Overview } from "@moorage/spec/admin";
import { count } from "drizzle-orm";
import { adminOnly, pathParam } from "../api/access.ts";
import { ApiError } from "../api/api-error.ts";
import { noInput } from "../api/inputs.ts";
import { json, nothing } from "../api/outputs.ts";
import { type Route, route } from "../api/route.ts";
import type { Database } from "../db/open-database.ts";
import type { JobQueue } from "../jobs/job-queue.ts";
import { plans } from "../plans/plans.ts";
import { relays } from "../relays/tables.ts";
import { tenants } from "../tenants/tables.ts";

interface Dependencies {
  db: Database;
  queue: JobQueue;
  moneyOverview(): Pick<Overview, "overdue_invoices" | "double_payments">;
}

function overview({ db, queue, moneyOverview }: Dependencies): Overview {
  const groups = db
    .select({ status: relays.status, plan: relays.plan, size: count() })
    .from(relays)
    .groupBy(relays.status, relays.plan)
    .all();
  const byStatus = { active: 0, inactive: 0, delinquent: 0 };
  let monthly_revenue = 0;
  for (const { status, plan, size } of groups) {
    byStatus[status] += size;
    if (status === "active") monthly_revenue += size * plans[plan].amount;
  }
  return {
    monthly_revenue,
    tenants: db.select({ size: count() }).from(tenants).get()?.size ?? 0,
    relays: byStatus,
    failing_jobs: queue
      .failing(100)
      .map((job) => ({ ...job, error: job.error ?? "", run_at: Math.ceil(job.run_at_ms / 1000) })),
    ...moneyOverview(),
  };
}

export function adminRoutes(dependencies: Dependencies): Route[] {
  return [
    route({
      method: "get",
      path: "/admin/overview",
      summary: "The state of the business, and what needs attention",
      access: adminOnly,
      input: noInput,
      output: json(Overview),
      handle: () => overview(dependencies),
    }),
    route({
      method: "post",
      path: "/admin/jobs/:id/retry",
      summary: "Run a failing job now",
      access: adminOnly,
      input: noInput,
      output: nothing,
      handle(_admin, _input, context) {
        if (dependencies.queue.retryNow(Number(pathParam(context, "id")))) return;
        throw new ApiError(
          "not-found",
          "No job with that id is failing. It may have just succeeded.",
        );
      },
    }),
  ];
}
