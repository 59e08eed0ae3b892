import type { Tenant } from "@moorage/spec/tenant";
import { useParams } from "@solidjs/router";
import Server from "lucide-solid/icons/server";
import { Show } from "solid-js";
import { Account } from "../billing/account.tsx";
import { useTenant } from "../billing/queries.ts";
import { formatDate } from "../format/date.ts";
import { Person } from "../profiles/person.tsx";
import { RelayGrid } from "../relays/relay-grid.tsx";
import { useRelaysOf } from "../relays/relay-queries.ts";
import { Card } from "../ui/card.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { Page } from "../ui/page.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { TenantStanding } from "./tenant-standing.tsx";

function Identity(props: { tenant: Tenant }) {
  return (
    <div class="panel flex flex-wrap items-center gap-x-6 gap-y-3 p-5">
      <div class="min-w-0 flex-1 basis-56">
        <Person pubkey={props.tenant.pubkey} />
      </div>
      <Show when={props.tenant.stripe_customer_id}>
        {(id) => (
          <p class="flex min-w-0 items-center gap-1 text-muted">
            <code class="truncate text-[13px]">{id()}</code>
            <CopyButton text={id()} label="Stripe customer id" />
          </p>
        )}
      </Show>
      <p class="text-muted">Joined {formatDate(props.tenant.created_at)}</p>
      <TenantStanding tenant={props.tenant} />
    </div>
  );
}

function Relays(props: { tenant: string }) {
  const query = useRelaysOf(props.tenant);
  const none = (
    <Card flush>
      <Empty icon={Server} title="No relays yet" />
    </Card>
  );
  return (
    <Loaded query={query}>
      {(relays) => (
        <Show when={relays().length > 0} fallback={none}>
          <RelayGrid relays={relays()} />
        </Show>
      )}
    </Loaded>
  );
}

function TenantView(props: { pubkey: string }) {
  const query = useTenant(props.pubkey);
  const heading = "-mb-2 mt-2 font-semibold text-lg tracking-tight";
  return (
    <Page title="Tenant" back={{ href: "/app/admin/tenants", label: "Tenants" }}>
      <Loaded query={query}>
        {(tenant) => (
          <>
            <Identity tenant={tenant()} />
            <h2 class={heading}>Relays</h2>
            <Relays tenant={tenant().pubkey} />
            <h2 class={heading}>Billing</h2>
            <Account tenant={tenant().pubkey} />
          </>
        )}
      </Loaded>
    </Page>
  );
}

export default function TenantPage() {
  const params = useParams();
  return (
    <Show when={params.pubkey} keyed>
      {(pubkey) => <TenantView pubkey={pubkey} />}
    </Show>
  );
}
