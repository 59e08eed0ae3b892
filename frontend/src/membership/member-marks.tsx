import { For, Show } from "solid-js";
import { useRelay } from "../relays/current-relay.ts";
import type { Member } from "../relays/management-methods.ts";
import { relayHost } from "../relays/relay-labels.ts";
import { Badge } from "../ui/badge.tsx";
import { CopyButton } from "../ui/copy-button.tsx";

const GROUNDS: Record<string, string> = {
  paid: "Paying",
  follow: "You follow them",
  domain: "By domain",
};

/** A member's name on this relay, and those of their grounds that can end by themselves. */
export function MemberMarks(props: { member: Member }) {
  const relay = useRelay();
  const address = () => props.member.name && `${props.member.name}@${relayHost(relay())}`;
  return (
    <>
      <For each={props.member.grounds.flatMap((ground) => GROUNDS[ground] ?? [])}>
        {(label) => <Badge>{label}</Badge>}
      </For>
      <Show when={address()}>
        {(text) => (
          <span class="flex h-5.5 min-w-0 items-center gap-1 text-[13px] text-muted">
            <span class="truncate">{text()}</span>
            <CopyButton text={text()} label="Nostr address" />
          </span>
        )}
      </Show>
    </>
  );
}
