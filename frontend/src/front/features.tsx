import AtSign from "lucide-solid/icons/at-sign";
import DoorOpen from "lucide-solid/icons/door-open";
import Download from "lucide-solid/icons/download";
import LockKeyhole from "lucide-solid/icons/lock-keyhole";
import MessagesSquare from "lucide-solid/icons/messages-square";
import ShieldCheck from "lucide-solid/icons/shield-check";
import Smartphone from "lucide-solid/icons/smartphone";
import Ticket from "lucide-solid/icons/ticket";
import Zap from "lucide-solid/icons/zap";
import { For } from "solid-js";
import { Section } from "./section.tsx";

const FEATURES = [
  {
    icon: LockKeyhole,
    title: "Members only, from the start",
    text: "Only the people you let in can read or post. Open it up whenever you like.",
  },
  {
    icon: Ticket,
    title: "Invite with a link",
    text: "Send a link or show a QR code. An invite can run out, and you can take it back.",
  },
  {
    icon: MessagesSquare,
    title: "A group for every topic",
    text: "Make some for everyone, and keep others for the committee.",
  },
  {
    icon: ShieldCheck,
    title: "Your rules",
    text: "See what members report, remove a post, or ban someone. It applies at once.",
  },
  {
    icon: Zap,
    title: "Let it pay for itself",
    text: "On a paid plan, charge to join. Members pay straight into your own Lightning wallet.",
  },
  {
    icon: DoorOpen,
    title: "No list to keep",
    text: "Let in everyone you follow, or everyone with a Nostr address at your company.",
  },
  {
    icon: AtSign,
    title: "A name for every member",
    text: "Give people addresses at your relay, which Nostr apps show as verified.",
  },
  {
    icon: Smartphone,
    title: "Everyone picks their app",
    text: "Nostr is an open standard, so members can use any app that supports communities.",
  },
  {
    icon: Download,
    title: "Never locked in",
    text: "Download every post at any time, or bring your history from another relay.",
  },
];

export function Features() {
  return (
    <Section id="features" title="What a community needs, and no server to run">
      <ul class="grid gap-x-10 gap-y-9 sm:grid-cols-2 lg:grid-cols-3">
        <For each={FEATURES}>
          {(feature) => (
            <li class="flex gap-4">
              <span class="flex size-10 shrink-0 items-center justify-center rounded-xl bg-accent-soft text-accent-ink">
                <feature.icon class="size-5" />
              </span>
              <div>
                <h3 class="font-semibold text-[15px]">{feature.title}</h3>
                <p class="mt-1 text-muted leading-relaxed">{feature.text}</p>
              </div>
            </li>
          )}
        </For>
      </ul>
    </Section>
  );
}
