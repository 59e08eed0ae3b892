import type { Overview } from "@moorage/spec/admin";
import { useQuery } from "@tanstack/solid-query";
import { For } from "solid-js";
import { api } from "../api/client.ts";
import { formatMoney } from "../format/money.ts";
import { formatCount } from "../format/quantity.ts";
import { Card } from "../ui/card.tsx";
import { Stat } from "../ui/stat.tsx";
import { Loaded } from "../ui/states.tsx";
import { DoublePayments } from "./double-payments.tsx";
import { FailingJobs } from "./failing-jobs.tsx";

const STATUSES = [
  { status: "active", label: "Live", colour: "bg-good" },
  { status: "inactive", label: "Paused", colour: "bg-line-strong" },
  { status: "delinquent", label: "Suspended", colour: "bg-bad" },
] as const;

function RelaysByStatus(props: { relays: Overview["relays"] }) {
  return (
    <Card title="Relays by status">
      <div class="flex h-2 gap-0.5 overflow-hidden rounded-full bg-subtle">
        <For each={STATUSES.filter(({ status }) => props.relays[status] > 0)}>
          {({ status, colour }) => (
            <div class={`min-w-1 ${colour}`} style={{ "flex-grow": props.relays[status] }} />
          )}
        </For>
      </div>
      <div class="mt-4 flex flex-wrap gap-x-6 gap-y-2">
        <For each={STATUSES}>
          {({ status, label, colour }) => (
            <a
              href={`/app/admin/relays?status=${status}`}
              class="flex items-center gap-2 rounded-sm text-muted hover:underline"
            >
              <span class={`size-2 rounded-full ${colour}`} />
              {label} <span class="font-medium text-ink">{formatCount(props.relays[status])}</span>
            </a>
          )}
        </For>
      </div>
    </Card>
  );
}

function Figures(props: { overview: Overview }) {
  const relays = () => STATUSES.reduce((sum, { status }) => sum + props.overview.relays[status], 0);
  const overdue = () => props.overview.overdue_invoices;
  const link = (page: string, text: string) => (
    <a href={`/app/admin/${page}`} class="link">
      {text}
    </a>
  );
  return (
    <div class="grid grid-cols-2 gap-4 lg:grid-cols-4">
      <Stat
        label="Monthly revenue"
        value={formatMoney(props.overview.monthly_revenue)}
        hint="From live paid relays"
      />
      <Stat
        label="Tenants"
        value={formatCount(props.overview.tenants)}
        hint={link("tenants", "All tenants")}
      />
      <Stat label="Relays" value={formatCount(relays())} hint={link("relays", "All relays")} />
      <Stat
        label="Overdue invoices"
        value={formatCount(overdue().count)}
        hint={
          overdue().count > 0
            ? link("invoices?status=overdue", `${formatMoney(overdue().amount)} owed`)
            : "Nobody is late"
        }
      />
    </div>
  );
}

export default function OverviewPage() {
  const query = useQuery(() => ({
    queryKey: ["admin", "overview"],
    queryFn: () => api.get<Overview>("/admin/overview"),
    refetchInterval: 5000,
    reconcile: "id",
  }));
  return (
    <Loaded query={query} rows={6}>
      {(overview) => (
        <>
          <Figures overview={overview()} />
          <RelaysByStatus relays={overview().relays} />
          <FailingJobs jobs={overview().failing_jobs} />
          <DoublePayments payments={overview().double_payments} />
        </>
      )}
    </Loaded>
  );
}
