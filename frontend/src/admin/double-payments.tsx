import type { DoublePayment } from "@moorage/spec/admin";
import { Show } from "solid-js";
import { InvoiceLink } from "../billing/invoice-link.tsx";
import { formatMoney } from "../format/money.ts";
import { Badge } from "../ui/badge.tsx";
import { Card } from "../ui/card.tsx";
import { type Column, Table } from "../ui/table.tsx";
import { AllClear } from "./all-clear.tsx";
import { tenantColumn } from "./tenant-link.tsx";

const columns: Column<DoublePayment>[] = [
  {
    header: "Invoice",
    cell: (payment) => (
      <InvoiceLink id={payment.invoice} name={payment.invoice} date={payment.created_at} />
    ),
  },
  tenantColumn(),
  {
    header: "Credit",
    cell: (payment) => (
      <Badge dot tone={payment.credited ? "good" : "warn"}>
        {payment.credited ? "Credited" : "Pending"}
      </Badge>
    ),
  },
  { header: "Amount", align: "right", cell: (payment) => <>{formatMoney(payment.amount)}</> },
];

export function DoublePayments(props: { payments: readonly DoublePayment[] }) {
  return (
    <Card
      flush
      title="Double payments"
      description="Money that arrived for an invoice already paid. It counts towards the tenant’s next one."
    >
      <Show when={props.payments.length > 0} fallback={<AllClear>Nobody has paid twice.</AllClear>}>
        <Table label="Double payments" rows={props.payments} columns={columns} />
      </Show>
    </Card>
  );
}
