import type { Tenant } from "@moorage/spec/tenant";
import Users from "lucide-solid/icons/users";
import { formatDate } from "../format/date.ts";
import { Person } from "../profiles/person.tsx";
import { type Column, Table } from "../ui/table.tsx";
import { Directory } from "./directory.tsx";
import { tenantPath } from "./tenant-link.tsx";
import { TenantStanding } from "./tenant-standing.tsx";

function paysBy(tenant: Tenant): string {
  if (!tenant.nwc_is_set) return tenant.card_is_set ? "Card" : "None";
  const wallet = tenant.nwc_error ? "Wallet (failing)" : "Wallet";
  return tenant.card_is_set ? `${wallet}, card` : wallet;
}

const columns: Column<Tenant>[] = [
  {
    header: "Tenant",
    cell: (tenant) => <Person compact pubkey={tenant.pubkey} href={tenantPath(tenant.pubkey)} />,
  },
  {
    header: "Automatic payment",
    wide: true,
    cell: (tenant) => <span class="text-muted">{paysBy(tenant)}</span>,
  },
  {
    header: "Joined",
    wide: true,
    cell: (tenant) => <span class="text-muted">{formatDate(tenant.created_at)}</span>,
  },
  { header: "Standing", cell: (tenant) => <TenantStanding tenant={tenant} /> },
];

export default function TenantsPage() {
  return (
    <Directory<Tenant>
      noun="tenants"
      icon={Users}
      searchLabel="Search by public key or Stripe customer"
    >
      {(tenants) => <Table label="Tenants" rows={tenants()} columns={columns} />}
    </Directory>
  );
}
