import Hash from "lucide-solid/icons/hash";
import Lock from "lucide-solid/icons/lock";
import { For } from "solid-js";
import { Avatar } from "../ui/avatar.tsx";

const GROUPS = ["this-month", "suggestions", "meetups", "off-topic"];
const MESSAGES = [
  { name: "Ana", text: "Finished chapter twelve last night. Nobody warned me about the ending." },
  { name: "Tomas", text: "No spoilers until Thursday! I have forty pages to go." },
  { name: "Mei", text: "Thursday at mine, then. I sent my sister an invite too." },
];

/** A drawing of a community in a chat app. */
export function CommunityPicture(props: { domain: string | undefined }) {
  return (
    <div
      role="img"
      aria-label="An example: a book club chatting on its own relay"
      class="panel select-none overflow-hidden rounded-2xl shadow-black/8 shadow-xl"
    >
      <div class="flex items-center justify-center gap-1.5 border-b bg-page px-4 py-2.5 text-muted text-xs">
        <Lock class="size-3 shrink-0" />
        <span class="truncate">book-club.{props.domain}</span>
      </div>
      <div class="flex">
        <div class="w-40 shrink-0 border-r p-3 max-sm:hidden">
          <p class="px-2 py-1.5 font-semibold">Book Club</p>
          <For each={GROUPS}>
            {(group) => (
              <p class="mt-1 flex items-center gap-1.5 rounded-md px-2 py-1.5 text-[13px] text-muted nth-2:bg-accent-soft nth-2:font-medium nth-2:text-accent-ink">
                <Hash class="size-3.5" />
                {group}
              </p>
            )}
          </For>
        </div>
        <div class="flex min-w-0 flex-col gap-5 p-5">
          <For each={MESSAGES}>
            {({ name, text }) => (
              <div class="flex gap-3">
                <Avatar seed={name} name={name} class="size-8 rounded-full text-xs" />
                <div>
                  <p class="font-medium">{name}</p>
                  <p class="text-muted">{text}</p>
                </div>
              </div>
            )}
          </For>
          <p class="mt-2 rounded-lg border px-3 py-2 text-muted">Message #this-month</p>
        </div>
      </div>
    </div>
  );
}
