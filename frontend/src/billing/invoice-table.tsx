import type { Invoice } from "@moorage/spec/invoice";
import { Show } from "solid-js";
import { formatDate } from "../format/date.ts";
import { formatMoney } from "../format/money.ts";
import { type Column, Table } from "../ui/table.tsx";
import { invoiceName, isOwed, PAID_BY } from "./invoice-facts.ts";
import { InvoiceLink } from "./invoice-link.tsx";
import { InvoiceStatusBadge } from "./invoice-status.tsx";

function payment(invoice: Invoice): string {
  if (isOwed(invoice)) return invoice.due_date ? `Due ${formatDate(invoice.due_date)}` : "Due now";
  return invoice.paid_method ? PAID_BY[invoice.paid_method] : "Nothing to pay";
}

const name: Column<Invoice> = {
  header: "Invoice",
  cell: (invoice) => (
    <InvoiceLink id={invoice.id} name={invoiceName(invoice)} date={invoice.created_at} />
  ),
};

const facts: Column<Invoice>[] = [
  {
    header: "Payment",
    wide: true,
    cell: (invoice) => (
      <Show when={invoice.status !== "draft"}>
        <span class="text-muted">{payment(invoice)}</span>
      </Show>
    ),
  },
  { header: "Status", cell: (invoice) => <InvoiceStatusBadge invoice={invoice} /> },
  {
    header: "Amount",
    align: "right",
    cell: (invoice) => <>{formatMoney(invoice.amount_due, invoice.currency)}</>,
  },
];

export function InvoiceTable(props: { invoices: readonly Invoice[]; extra?: Column<Invoice>[] }) {
  const columns = [name, ...(props.extra ?? []), ...facts];
  return <Table label="Invoices" rows={props.invoices} columns={columns} />;
}
