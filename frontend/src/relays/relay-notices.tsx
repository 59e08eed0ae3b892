import { Match, Show, Switch } from "solid-js";
import { personName } from "../profiles/person.tsx";
import { useProfiles } from "../profiles/profiles.ts";
import { useIdentity } from "../sign-in/session.ts";
import { ButtonLink } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { useRelay } from "./current-relay.ts";
import { relayPath } from "./relay-labels.ts";
import { ResumeButton } from "./resume-button.tsx";

/** Whatever keeps the relay from running as its owner expects, and the way out. */
export function RelayNotices() {
  const relay = useRelay();
  const identity = useIdentity();
  const isOwn = relay().tenant === identity.pubkey;
  const ownerPath = `/app/admin/tenants/${relay().tenant}`;
  useProfiles(() => [relay().tenant]);
  return (
    <>
      <Show when={!isOwn}>
        <Callout tone="accent">
          You are here as an admin. This relay belongs to{" "}
          <a href={ownerPath} class="link">
            {personName(relay().tenant)}
          </a>
          , and what you change applies to their community.
        </Callout>
      </Show>
      <Switch>
        <Match when={relay().status === "delinquent"}>
          <Callout
            tone="bad"
            title="This relay is suspended"
            action={<ButtonLink href={isOwn ? "/app/billing" : ownerPath}>See invoices</ButtonLink>}
          >
            Nothing has been erased. It comes back when the overdue invoice is paid, or on a{" "}
            <a href={relayPath(relay(), "settings/plan")} class="link">
              move to the free plan
            </a>
            .
          </Callout>
        </Match>
        <Match when={relay().held_by_admin}>
          <Callout
            tone="warn"
            title="An admin paused this relay"
            action={identity.is_admin && <ResumeButton />}
          >
            Only an admin can resume or delete it. Nothing has been erased, and exporting still
            works.
          </Callout>
        </Match>
        <Match when={relay().status === "inactive"}>
          <Callout title="This relay is paused" action={<ResumeButton />}>
            Nobody can connect, and it costs nothing. Everything in it is kept.
          </Callout>
        </Match>
      </Switch>
      <Show when={relay().sync_error}>
        <Callout tone="warn" title="The latest changes have not reached the relay yet">
          They are saved, and we keep trying. The reason: {relay().sync_error}
        </Callout>
      </Show>
    </>
  );
}
