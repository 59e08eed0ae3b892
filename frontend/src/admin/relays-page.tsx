import type { Relay } from "@moorage/spec/relay";
import Server from "lucide-solid/icons/server";
import { formatDate } from "../format/date.ts";
import { RelayIcon } from "../relays/relay-icon.tsx";
import { relayHost, relayName, relayPath } from "../relays/relay-labels.ts";
import { RelayStatusBadge } from "../relays/relay-status.tsx";
import { type Column, Table } from "../ui/table.tsx";
import { Directory } from "./directory.tsx";
import { tenantColumn } from "./tenant-link.tsx";

const statuses = [
  { value: "active", label: "Live" },
  { value: "inactive", label: "Paused" },
  { value: "delinquent", label: "Suspended" },
];

function RelayCell(props: { relay: Relay }) {
  return (
    <div class="flex items-center gap-3">
      <RelayIcon relay={props.relay} />
      <div class="min-w-0">
        <a
          href={relayPath(props.relay)}
          class="block truncate rounded-sm font-medium hover:underline"
        >
          {relayName(props.relay)}
        </a>
        <p class="truncate text-[13px] text-muted">{relayHost(props.relay)}</p>
        <p class="line-clamp-2 text-[13px] text-warn">{props.relay.sync_error}</p>
      </div>
    </div>
  );
}

const columns: Column<Relay>[] = [
  { header: "Relay", cell: (relay) => <RelayCell relay={relay} /> },
  tenantColumn(),
  { header: "Plan", wide: true, cell: (relay) => <span class="capitalize">{relay.plan}</span> },
  {
    header: "Created",
    wide: true,
    cell: (relay) => <span class="text-muted">{formatDate(relay.created_at)}</span>,
  },
  { header: "Status", cell: (relay) => <RelayStatusBadge relay={relay} /> },
];

export default function RelaysPage() {
  return (
    <Directory<Relay>
      noun="relays"
      icon={Server}
      searchLabel="Search by name, address or tenant"
      statuses={statuses}
    >
      {(relays) => <Table label="Relays" rows={relays()} columns={columns} />}
    </Directory>
  );
}
