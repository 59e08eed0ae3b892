import { formatDate } from "../format/date.ts";
import { invoicePath } from "./invoice-facts.ts";

/** The first cell of a table's row about an invoice. */
export function InvoiceLink(props: { id: string; name: string; date: number }) {
  return (
    <>
      <a href={invoicePath(props.id)} class="block truncate rounded-sm font-medium hover:underline">
        {props.name}
      </a>
      <p class="truncate text-[13px] text-muted">{formatDate(props.date)}</p>
    </>
  );
}
