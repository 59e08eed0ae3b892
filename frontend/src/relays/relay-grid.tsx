import type { Relay } from "@moorage/spec/relay";
import { For, Show } from "solid-js";
import { formatDate } from "../format/date.ts";
import { CopyButton } from "../ui/copy-button.tsx";
import { RelayIcon } from "./relay-icon.tsx";
import { relayAddress, relayHost, relayName, relayPath } from "./relay-labels.ts";
import { RelayStatusBadge } from "./relay-status.tsx";

export function RelayGrid(props: { relays: readonly Relay[] }) {
  return (
    <ul aria-label="Relays" class="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
      <For each={props.relays}>{(relay) => <RelayTile relay={relay} />}</For>
    </ul>
  );
}

function RelayTile(props: { relay: Relay }) {
  return (
    <li class="panel relative flex flex-col gap-4 p-5 hover:border-line-strong hover:shadow-sm">
      <div class="flex items-center gap-3">
        <RelayIcon relay={props.relay} />
        <div class="min-w-0">
          <a
            href={relayPath(props.relay)}
            class="block truncate rounded-sm font-semibold text-[15px] after:absolute after:inset-0"
          >
            {relayName(props.relay)}
          </a>
          <div class="flex items-center gap-1 text-[13px] text-muted">
            <span class="truncate">{relayHost(props.relay)}</span>
            <CopyButton text={relayAddress(props.relay)} label="relay address" />
          </div>
        </div>
      </div>
      <p class="line-clamp-2 text-muted empty:hidden">{props.relay.info_description}</p>
      <Show when={props.relay.sync_error}>
        <p class="rounded-lg bg-warn-soft px-3 py-2 text-[13px] text-warn">
          Changes are waiting: {props.relay.sync_error}
        </p>
      </Show>
      <div class="mt-auto flex items-center justify-between gap-3 text-[13px] text-muted">
        <RelayStatusBadge relay={props.relay} />
        <span>
          <span class="capitalize">{props.relay.plan}</span> · {formatDate(props.relay.created_at)}
        </span>
      </div>
    </li>
  );
}
