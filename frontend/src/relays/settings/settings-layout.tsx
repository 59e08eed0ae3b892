import { A } from "@solidjs/router";
import { For, type ParentProps } from "solid-js";
import { useRelay } from "../current-relay.ts";
import { relayPath } from "../relay-labels.ts";

const SECTIONS = [
  { label: "General", page: "settings" },
  { label: "Access and features", page: "settings/access" },
  { label: "Fees and admission", page: "settings/membership" },
  { label: "Plan", page: "settings/plan" },
  { label: "Your own domain", page: "settings/domain" },
  { label: "Import and export", page: "settings/data" },
];

export default function SettingsLayout(props: ParentProps) {
  const relay = useRelay();
  return (
    <div class="flex gap-6 max-lg:flex-col lg:items-start lg:gap-10">
      <nav aria-label="Settings" class="flex shrink-0 flex-wrap gap-1 lg:w-52 lg:flex-col">
        <For each={SECTIONS}>
          {({ label, page }) => (
            <A
              end
              href={relayPath(relay(), page)}
              class="rounded-lg px-3 py-2 font-medium text-muted hover:text-ink aria-[current]:bg-line/60 aria-[current]:text-ink"
            >
              {label}
            </A>
          )}
        </For>
      </nav>
      <div class="flex min-w-0 flex-1 flex-col gap-6">{props.children}</div>
    </div>
  );
}
