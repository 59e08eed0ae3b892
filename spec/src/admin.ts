import { z } from "zod";

export const FailingJob = z
  .object({
    id: z.int(),
    kind: z.string(),
    key: z.string().describe("What the job is about, such as a relay's id"),
    attempts: z.int(),
    error: z.string(),
    run_at: z.int(),
  })
  .meta({ id: "FailingJob" });
export type FailingJob = z.infer<typeof FailingJob>;

export const DoublePayment = z
  .object({
    invoice: z.string(),
    tenant: z.string(),
    amount: z.int(),
    created_at: z.int(),
    credited: z.boolean().describe("Whether Stripe has the credit yet"),
  })
  .meta({ id: "DoublePayment" });
export type DoublePayment = z.infer<typeof DoublePayment>;

export const Overview = z
  .object({
    monthly_revenue: z.int().describe("US cents a month from active paid relays"),
    tenants: z.int(),
    relays: z.object({ active: z.int(), inactive: z.int(), delinquent: z.int() }),
    overdue_invoices: z.object({ count: z.int(), amount: z.int() }),
    failing_jobs: z.array(FailingJob).describe("At most 100"),
    double_payments: z.array(DoublePayment).describe("The latest 100"),
  })
  .meta({ id: "Overview" });
export type Overview = z.infer<typeof Overview>;
