import type { ParentProps } from "solid-js";
import { Page } from "../ui/page.tsx";
import { Tabs } from "../ui/tabs.tsx";

const tabs = [
  { href: "/app/admin", label: "Overview", end: true },
  { href: "/app/admin/tenants", label: "Tenants" },
  { href: "/app/admin/relays", label: "Relays" },
  { href: "/app/admin/invoices", label: "Invoices" },
];

export default function AdminLayout(props: ParentProps) {
  return (
    <Page title="Admin" description="Every tenant, relay and invoice on this platform.">
      <Tabs label="Admin" tabs={tabs} />
      {props.children}
    </Page>
  );
}
