import { useQuery } from "@tanstack/solid-query";
import Mail from "lucide-solid/icons/mail";
import { For, Show } from "solid-js";
import { formatRelative } from "../format/date.ts";
import { Person } from "../profiles/person.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { readInbox } from "./inbox.ts";
import type { Message } from "./unwrap-message.ts";

/** The dashboard's path in a link to it, under either of the sandbox's host names. */
function dashboardPath(word: string): string | undefined {
  return /^http:\/\/(?:localhost|127\.0\.0\.1):\d+(\/app\/\S*)$/.exec(word)?.[1];
}

function Bubble(props: { message: Message; onFollow: () => void }) {
  return (
    <li>
      <div class="mb-1.5 flex items-center justify-between gap-3 text-[13px]">
        <Person compact pubkey={props.message.sender} />
        <span class="shrink-0 text-muted">{formatRelative(props.message.created_at)}</span>
      </div>
      <p class="whitespace-pre-line rounded-xl rounded-tl-sm bg-subtle px-3.5 py-2.5">
        <For each={props.message.text.split(/(\s+)/)}>
          {(word) => (
            <Show when={dashboardPath(word)} fallback={word}>
              <a href={dashboardPath(word)} onClick={() => props.onFollow()} class="link break-all">
                {word}
              </a>
            </Show>
          )}
        </For>
      </p>
    </li>
  );
}

export default function InboxDialog(props: { pubkey: string; onClose: () => void }) {
  const inbox = useQuery(() => ({
    queryKey: ["sandbox", "inbox", props.pubkey],
    queryFn: () => readInbox(props.pubkey),
    gcTime: 0,
    reconcile: "id",
  }));
  const none = (
    <Empty icon={Mail} title="No messages yet">
      The robot writes when an invoice is due or paid, and when relays are suspended or restored.
    </Empty>
  );
  return (
    <Dialog
      open
      onClose={props.onClose}
      title="The robot’s DMs"
      description="Encrypted messages from the sandbox’s relay, opened with your key as a chat app would."
    >
      <Loaded query={inbox}>
        {(messages) => (
          <Show when={messages().length > 0} fallback={none}>
            <ul aria-label="Messages" class="flex flex-col gap-4">
              <For each={messages()}>
                {(message) => <Bubble message={message} onFollow={props.onClose} />}
              </For>
            </ul>
          </Show>
        )}
      </Loaded>
    </Dialog>
  );
}
