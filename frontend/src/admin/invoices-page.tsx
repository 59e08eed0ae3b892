import type { Invoice } from "@moorage/spec/invoice";
import Receipt from "lucide-solid/icons/receipt";
import { InvoiceTable } from "../billing/invoice-table.tsx";
import { Directory } from "./directory.tsx";
import { tenantColumn } from "./tenant-link.tsx";

const statuses = [
  { value: "open", label: "Open" },
  { value: "overdue", label: "Overdue" },
  { value: "paid", label: "Paid" },
  { value: "uncollectible", label: "Uncollectible" },
  { value: "void", label: "Cancelled" },
];

export default function InvoicesPage() {
  return (
    <Directory<Invoice>
      noun="invoices"
      icon={Receipt}
      searchLabel="Search by number or tenant"
      statuses={statuses}
    >
      {(invoices) => <InvoiceTable invoices={invoices()} extra={[tenantColumn()]} />}
    </Directory>
  );
}
