import type { Invoice, InvoiceLine } from "@moorage/spec/invoice";
import { npubEncode } from "nostr-tools/nip19";
import { For, type JSX, Show } from "solid-js";
import { useSite } from "../api/site.ts";
import { formatDate } from "../format/date.ts";
import { formatMoney } from "../format/money.ts";
import { CopyButton } from "../ui/copy-button.tsx";
import { type Column, Table } from "../ui/table.tsx";
import { isOwed, PAID_BY } from "./invoice-facts.ts";
import { InvoiceStatusBadge } from "./invoice-status.tsx";

function Fact(props: { label: string; class?: string; children: JSX.Element }) {
  return (
    <div class={props.class}>
      <dt class="text-[13px] text-muted">{props.label}</dt>
      <dd class="mt-0.5 flex items-center gap-1">{props.children}</dd>
    </div>
  );
}

function lineColumns(currency: string): Column<InvoiceLine>[] {
  return [
    {
      header: "Description",
      cell: (line) => (
        <>
          <p>{line.description}</p>
          <p class="text-[13px] text-muted">
            {formatDate(line.period_start)} – {formatDate(line.period_end)}
          </p>
        </>
      ),
    },
    { header: "Amount", align: "right", cell: (line) => formatMoney(line.amount, currency) },
  ];
}

function Facts(props: { invoice: Invoice }) {
  const site = useSite();
  const npub = () => npubEncode(props.invoice.tenant);
  return (
    <dl class="grid grid-cols-2 gap-4 px-5 pb-5 sm:grid-cols-3">
      <Fact label="From">{site.data?.platform_name}</Fact>
      <Fact label="Issued">{formatDate(props.invoice.created_at)}</Fact>
      <Show when={isOwed(props.invoice) && props.invoice.due_date}>
        {(date) => <Fact label="Due">{formatDate(date())}</Fact>}
      </Show>
      <Show when={props.invoice.paid_method}>
        {(method) => <Fact label="Paid by">{PAID_BY[method()]}</Fact>}
      </Show>
      <Fact label="Billed to" class="col-span-full">
        <code class="min-w-0 break-all text-[13px]">{npub()}</code>
        <CopyButton text={npub()} label="tenant's public key" />
      </Fact>
    </dl>
  );
}

function totalsOf(invoice: Invoice): { label: string; amount: number }[] {
  const left = invoice.status === "void" ? 0 : invoice.amount_remaining;
  const settled = {
    label: invoice.status === "void" ? "Cancelled" : "Paid",
    amount: left - invoice.amount_due,
  };
  return [
    { label: "Total", amount: invoice.amount_due },
    ...(settled.amount === 0 ? [] : [settled]),
    { label: "Left to pay", amount: left },
  ];
}

/** The invoice as a document, on screen and on paper. */
export function InvoiceSheet(props: { invoice: Invoice }) {
  const money = (cents: number) => formatMoney(cents, props.invoice.currency);
  const headline = () =>
    isOwed(props.invoice) ? props.invoice.amount_remaining : props.invoice.amount_due;
  return (
    <article aria-label="Invoice" class="panel print:shadow-none">
      <div class="flex items-center gap-3 p-5">
        <p class="font-semibold text-3xl tabular-nums tracking-tight">{money(headline())}</p>
        <InvoiceStatusBadge invoice={props.invoice} />
      </div>
      <Facts invoice={props.invoice} />
      <div class="border-y">
        <Table
          label="Lines"
          rows={props.invoice.lines}
          columns={lineColumns(props.invoice.currency)}
        />
      </div>
      <dl class="ml-auto flex flex-col gap-2 p-5 tabular-nums sm:w-80">
        <For each={totalsOf(props.invoice)}>
          {({ label, amount }) => (
            <div class="flex justify-between gap-4 not-last:text-muted last:border-t last:pt-2 last:font-semibold">
              <dt>{label}</dt>
              <dd>{money(amount)}</dd>
            </div>
          )}
        </For>
      </dl>
    </article>
  );
}
