import type { Invoice } from "@moorage/spec/invoice";
import { Badge, type Tone } from "../ui/badge.tsx";
import { isOwed } from "./invoice-facts.ts";

function describe(invoice: Invoice): { label: string; tone: Tone } {
  if (invoice.status === "void") return { label: "Cancelled", tone: "neutral" };
  if (invoice.status === "draft") return { label: "Draft", tone: "neutral" };
  if (!isOwed(invoice)) return { label: "Paid", tone: "good" };
  return invoice.overdue ? { label: "Overdue", tone: "bad" } : { label: "Due", tone: "warn" };
}

export function InvoiceStatusBadge(props: { invoice: Invoice }) {
  return (
    <Badge dot tone={describe(props.invoice).tone}>
      {describe(props.invoice).label}
    </Badge>
  );
}
