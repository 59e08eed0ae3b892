import type { Activity, ActivityType } from "@moorage/spec/activity";
import { For, Show } from "solid-js";
import { usePages } from "../../api/paged-list.ts";
import { formatDateTime } from "../../format/date.ts";
import { personName } from "../../profiles/person.tsx";
import { useProfiles } from "../../profiles/profiles.ts";
import { useIdentity } from "../../sign-in/session.ts";
import { Card } from "../../ui/card.tsx";
import { LoadMore } from "../../ui/load-more.tsx";
import { Loaded } from "../../ui/states.tsx";
import { useRelay } from "../current-relay.ts";

const ENTRIES: Record<ActivityType, { text: string; dot: string }> = {
  create_tenant: { text: "Account created", dot: "bg-accent" },
  update_tenant: { text: "Account changed", dot: "bg-accent" },
  create_relay: { text: "Relay created", dot: "bg-accent" },
  update_relay: { text: "Settings changed", dot: "bg-accent" },
  activate_relay: { text: "Relay resumed", dot: "bg-good" },
  deactivate_relay: { text: "Relay paused", dot: "bg-warn" },
  mark_relay_delinquent: { text: "Relay suspended over an unpaid invoice", dot: "bg-bad" },
  delete_relay: { text: "Relay deleted", dot: "bg-bad" },
  fail_relay_sync: { text: "Changes were delayed", dot: "bg-warn" },
  complete_relay_sync: { text: "Changes took effect", dot: "bg-line-strong" },
};

export default function ActivityPage() {
  const { id } = useRelay()();
  const log = usePages(
    () => ({ path: `/relays/${id}/activity`, alwaysFresh: true }),
    (page: { activity: Activity[] }) => page.activity,
  );
  return (
    <Card flush title="Activity" description="Changes to this relay, newest first.">
      <Loaded query={log}>
        {(entries) => (
          <ol aria-label="Activity" class="divide-y">
            <For each={entries()}>{(entry) => <Entry entry={entry} />}</For>
          </ol>
        )}
      </Loaded>
      <LoadMore query={log} />
    </Card>
  );
}

function Entry(props: { entry: Activity }) {
  const { pubkey } = useIdentity();
  const { actor, activity_type, created_at } = props.entry;
  useProfiles(() => (actor ? [actor] : []));
  return (
    <li class="flex flex-wrap items-baseline gap-x-3 px-5 py-3">
      <span class={`size-2 shrink-0 rounded-full ${ENTRIES[activity_type].dot}`} />
      <p class="min-w-0 flex-1">
        {ENTRIES[activity_type].text}
        <Show when={actor}>
          {(who) => (
            <span class="text-muted"> by {who() === pubkey ? "you" : personName(who())}</span>
          )}
        </Show>
      </p>
      <time
        dateTime={new Date(created_at * 1000).toISOString()}
        class="text-[13px] text-muted max-sm:w-full max-sm:pl-5"
      >
        {formatDateTime(created_at)}
      </time>
    </li>
  );
}
