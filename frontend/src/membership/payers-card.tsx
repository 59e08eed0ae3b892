import type { Membership } from "@moorage/spec/membership";
import Zap from "lucide-solid/icons/zap";
import { Show } from "solid-js";
import { usePagedList } from "../api/paged-list.ts";
import { formatDate } from "../format/date.ts";
import { formatSats } from "../format/money.ts";
import { Person } from "../profiles/person.tsx";
import { useRelay } from "../relays/current-relay.ts";
import { Badge } from "../ui/badge.tsx";
import { Card } from "../ui/card.tsx";
import { LoadMore } from "../ui/load-more.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { type Column, Table } from "../ui/table.tsx";

const REFRESH_MS = 20_000;

function paidUntil({ status, paid_until }: Membership) {
  if (status === "waiting") return <Badge tone="warn">Waiting for a seat</Badge>;
  if (paid_until === null) return "For good";
  return status === "lapsed" ? (
    <Badge>Ended {formatDate(paid_until)}</Badge>
  ) : (
    formatDate(paid_until)
  );
}

const COLUMNS: Column<Membership>[] = [
  { header: "Person", cell: (row) => <Person pubkey={row.pubkey} /> },
  {
    header: "Last paid",
    wide: true,
    cell: (row) => <span class="text-muted">{formatDate(row.last_paid_at)}</span>,
  },
  {
    header: "In all",
    wide: true,
    align: "right",
    cell: (row) => <>{formatSats(row.total_sats)}</>,
  },
  { header: "Paid until", align: "right", cell: (row) => <>{paidUntil(row)}</> },
];

/** Left out for a relay that has never charged. */
export function PayersCard() {
  const relay = useRelay();
  const payers = usePagedList<Membership>(() => ({
    path: `/relays/${relay().id}/memberships`,
    refreshEvery: REFRESH_MS,
  }));
  const nobody = (
    <Empty icon={Zap} title="Nobody has paid yet">
      Share the join page. Its link is on the overview.
    </Empty>
  );
  return (
    <Show when={relay().member_price_sats || payers.data?.length}>
      <Card flush title="Who has paid" description="The money goes straight to your wallet.">
        <Loaded query={payers}>
          {(rows) => (
            <Show when={rows().length > 0} fallback={nobody}>
              <Table label="Who has paid" rows={rows()} columns={COLUMNS} />
              <LoadMore query={payers} />
            </Show>
          )}
        </Loaded>
      </Card>
    </Show>
  );
}
