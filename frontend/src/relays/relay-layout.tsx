import { useParams } from "@solidjs/router";
import ExternalLink from "lucide-solid/icons/external-link";
import { Match, type ParentProps, Show, Switch } from "solid-js";
import { ApiError } from "../api/api-error.ts";
import { useSite } from "../api/site.ts";
import { useIdentity } from "../sign-in/session.ts";
import { ButtonLink } from "../ui/button.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { Page } from "../ui/page.tsx";
import { Failed, Loading } from "../ui/states.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { CurrentRelay, useRelay } from "./current-relay.ts";
import { joinLink } from "./invites/join-link.ts";
import { useList } from "./manage.ts";
import { RelayIcon } from "./relay-icon.tsx";
import { relayAddress, relayHost, relayName, relayPath } from "./relay-labels.ts";
import { RelayNotices } from "./relay-notices.tsx";
import { useRelayQuery } from "./relay-queries.ts";
import { RelayStatusBadge } from "./relay-status.tsx";

const YOUR_RELAYS = { href: "/app", label: "Your relays" };
const ALL_RELAYS = { href: "/app/admin/relays", label: "All relays" };

export default function RelayLayout(props: ParentProps) {
  const params = useParams();
  return (
    <Show when={params.id} keyed>
      {(id) => <LoadedRelay id={id}>{props.children}</LoadedRelay>}
    </Show>
  );
}

function LoadedRelay(props: ParentProps<{ id: string }>) {
  const query = useRelayQuery(props.id);
  const isGone = () => query.error instanceof ApiError && [403, 404].includes(query.error.status);
  const loading = (
    <div class="page-width pt-10">
      <Loading rows={6} />
    </div>
  );
  return (
    <Switch fallback={loading}>
      <Match when={isGone()}>
        <Page
          title="Relay not found"
          description="It has been deleted, or it belongs to another account."
          back={YOUR_RELAYS}
        />
      </Match>
      <Match when={query.data}>
        {(relay) => (
          <CurrentRelay.Provider value={relay}>
            <RelayFrame>{props.children}</RelayFrame>
          </CurrentRelay.Provider>
        )}
      </Match>
      <Match when={query.error}>
        <Page title="Relay" back={YOUR_RELAYS}>
          <Failed error={query.error} onRetry={() => query.refetch()} />
        </Page>
      </Match>
    </Switch>
  );
}

function RelayFrame(props: ParentProps) {
  const relay = useRelay();
  const isOwn = relay().tenant === useIdentity().pubkey;
  const reports = useList("listeventsneedingmoderation");
  const tabs = () => [
    { label: "Overview", href: relayPath(relay()), end: true },
    { label: "Members", href: relayPath(relay(), "members") },
    { label: "Invites", href: relayPath(relay(), "invites") },
    { label: "Groups", href: relayPath(relay(), "groups") },
    { label: "Reports", href: relayPath(relay(), "reports"), count: reports.data?.length },
    { label: "Activity", href: relayPath(relay(), "activity") },
    { label: "Settings", href: relayPath(relay(), "settings") },
  ];
  const summary = (
    <div class="flex items-center gap-2">
      <RelayStatusBadge relay={relay()} />
      <span class="truncate">{relayHost(relay())}</span>
      <CopyButton text={relayAddress(relay())} label="relay address" />
    </div>
  );
  return (
    <Page
      title={relayName(relay())}
      icon={<RelayIcon relay={relay()} large />}
      description={summary}
      actions={isOwn && <OpenCommunity />}
      back={isOwn ? YOUR_RELAYS : ALL_RELAYS}
    >
      <Tabs label="Relay" tabs={tabs()} />
      <RelayNotices />
      {props.children}
    </Page>
  );
}

function OpenCommunity() {
  const relay = useRelay();
  const site = useSite();
  return (
    <Show when={relay().status === "active" && joinLink(site.data?.client_url, relay())}>
      {(link) => (
        <ButtonLink href={link()} target="_blank" rel="noreferrer">
          Open community
          <ExternalLink />
        </ButtonLink>
      )}
    </Show>
  );
}
