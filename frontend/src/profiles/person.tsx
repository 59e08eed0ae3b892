import User from "lucide-solid/icons/user";
import { npubEncode } from "nostr-tools/nip19";
import { Show } from "solid-js";
import { Avatar } from "../ui/avatar.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { knownProfile, useProfiles } from "./profiles.ts";

function shortNpub(pubkey: string): string {
  const npub = npubEncode(pubkey);
  return `${npub.slice(0, 10)}…${npub.slice(-4)}`;
}

/** What to call someone in a sentence. */
export function personName(pubkey: string): string {
  return knownProfile(pubkey)?.name ?? shortNpub(pubkey);
}

type Props = {
  pubkey: string;
  href?: string;
  /** On one line, without the key under the name. */
  compact?: boolean;
};

export function Person(props: Props) {
  useProfiles(() => [props.pubkey]);
  const profile = () => knownProfile(props.pubkey);
  const copy = () => <CopyButton text={npubEncode(props.pubkey)} label="public key" />;
  const hasTwoLines = () => Boolean(profile()?.name) && !props.compact;
  return (
    <div
      class="flex min-w-0 items-center"
      classList={{ "gap-2": props.compact, "gap-3": !props.compact }}
    >
      <Avatar
        seed={props.pubkey}
        name={profile()?.name}
        picture={profile()?.picture}
        fallback={<User class="size-1/2" />}
        class={`rounded-full ${props.compact ? "size-6 text-[11px]" : "size-9"}`}
      />
      <div class="min-w-0">
        <div class="flex items-center gap-1">
          <bdi class="truncate font-medium">
            <Show when={props.href} fallback={personName(props.pubkey)}>
              <a href={props.href} class="hover:underline">
                {personName(props.pubkey)}
              </a>
            </Show>
          </bdi>
          <Show when={!hasTwoLines()}>{copy()}</Show>
        </div>
        <Show when={hasTwoLines()}>
          <div class="-my-0.5 flex items-center gap-1 text-muted text-xs">
            <span class="truncate">{shortNpub(props.pubkey)}</span>
            {copy()}
          </div>
        </Show>
      </div>
    </div>
  );
}
