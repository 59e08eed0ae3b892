import type { Overview } from "@moorage/spec/admin";
import { count, desc, gt, sum } from "drizzle-orm";
import type { Database } from "../db/open-database.ts";
import { overdueAt } from "./invoices/invoice-records.ts";
import { invoices, payments } from "./tables.ts";

export function moneyOverview(
  db: Database,
  now: number,
): Pick<Overview, "overdue_invoices" | "double_payments"> {
  const overdue = db
    .select({ count: count(), amount: sum(invoices.amount_remaining).mapWith(Number) })
    .from(invoices)
    .where(overdueAt(now))
    .get();
  const doubles = db
    .select()
    .from(payments)
    .where(gt(payments.surplus, 0))
    .orderBy(desc(payments.seq))
    .limit(100)
    .all();
  return {
    overdue_invoices: { count: overdue?.count ?? 0, amount: overdue?.amount ?? 0 },
    double_payments: doubles.map(({ invoice, tenant, surplus, created_at, state }) => ({
      invoice,
      tenant,
      amount: surplus,
      created_at,
      credited: state === "booked",
    })),
  };
}
