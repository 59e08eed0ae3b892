import type { RelayStats } from "@moorage/spec/relay-contents";
import { Show } from "solid-js";
import { formatBytes, formatCount } from "../../format/quantity.ts";
import { JoinPageCard } from "../../membership/join-page-card.tsx";
import { ButtonLink } from "../../ui/button.tsx";
import { Callout } from "../../ui/callout.tsx";
import { Meter } from "../../ui/meter.tsx";
import { Stat } from "../../ui/stat.tsx";
import { Loaded } from "../../ui/states.tsx";
import { useRelay, useRelayPlan } from "../current-relay.ts";
import { relayPath } from "../relay-labels.ts";
import { useStats } from "../relay-queries.ts";
import { AddressCard } from "./address-card.tsx";
import { DailyChart } from "./daily-chart.tsx";
import { InviteCard } from "./invite-card.tsx";

export default function OverviewPage() {
  const relay = useRelay();
  const stats = useStats(relay().id);
  return (
    <>
      <div class="grid gap-4 lg:grid-cols-2">
        <Show when={relay().member_price_sats} fallback={<InviteCard />}>
          {(price) => <JoinPageCard price={price()} />}
        </Show>
        <AddressCard />
      </div>
      <Loaded query={stats} rows={6}>
        {(usage) => (
          <div class="-mt-2 flex flex-col gap-4">
            <Usage stats={usage()} />
            <DailyChart days={usage().events_per_day} />
          </div>
        )}
      </Loaded>
    </>
  );
}

function Usage(props: { stats: RelayStats }) {
  const relay = useRelay();
  const plan = useRelayPlan();
  const trouble = () => {
    if (props.stats.bytes >= (plan()?.storage_bytes ?? Number.POSITIVE_INFINITY)) {
      return "The storage is full, so nobody can post.";
    }
    const isFull = props.stats.members >= (plan()?.members ?? Number.POSITIVE_INFINITY);
    return isFull ? "Every seat is taken, so nobody new can join." : undefined;
  };
  return (
    <>
      <Show when={trouble()}>
        <Callout
          tone="warn"
          action={<ButtonLink href={relayPath(relay(), "settings/plan")}>See plans</ButtonLink>}
        >
          {trouble()}
        </Callout>
      </Show>
      <div class="grid grid-cols-2 gap-4 lg:grid-cols-4">
        <Allowance
          label="Members"
          used={props.stats.members}
          limit={plan()?.members}
          format={formatCount}
        />
        <Allowance
          label="Storage"
          used={props.stats.bytes}
          limit={plan()?.storage_bytes}
          format={formatBytes}
        />
        <Stat
          label="Items"
          value={formatCount(props.stats.events)}
          hint="Posts, joins and the relay’s own lists"
        />
        <Stat
          label="Connected now"
          value={formatCount(props.stats.connections)}
          hint="Apps that are open"
        />
      </div>
    </>
  );
}

type AllowanceProps = {
  label: string;
  used: number;
  /** Null for no limit; undefined while the plan is unknown. */
  limit: number | null | undefined;
  format: (amount: number) => string;
};

function Allowance(props: AllowanceProps) {
  const hint = () =>
    props.limit === null ? "No limit" : props.limit && `of ${props.format(props.limit)}`;
  return (
    <Stat label={props.label} value={props.format(props.used)} hint={hint()}>
      <Show when={props.limit}>
        {(limit) => (
          <div class="mt-3">
            <Meter warns label={`${props.label} used`} fraction={props.used / limit()} />
          </div>
        )}
      </Show>
    </Stat>
  );
}
