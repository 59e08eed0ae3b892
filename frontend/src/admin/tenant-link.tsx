import { Person } from "../profiles/person.tsx";
import type { Column } from "../ui/table.tsx";

export function tenantPath(pubkey: string): string {
  return `/app/admin/tenants/${pubkey}`;
}

export function tenantColumn<Row extends { tenant: string }>(): Column<Row> {
  return {
    header: "Tenant",
    wide: true,
    cell: (row) => (
      <div class="max-w-56">
        <Person compact pubkey={row.tenant} href={tenantPath(row.tenant)} />
      </div>
    ),
  };
}
