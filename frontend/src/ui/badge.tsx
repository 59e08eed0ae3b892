import { type JSX, Show } from "solid-js";

export const toneClasses = {
  neutral: "bg-subtle text-muted",
  good: "bg-good-soft text-good",
  warn: "bg-warn-soft text-warn",
  bad: "bg-bad-soft text-bad",
  accent: "bg-accent-soft text-accent-ink",
};

export type Tone = keyof typeof toneClasses;

export function Badge(props: { tone?: Tone; dot?: boolean; children: JSX.Element }) {
  return (
    <span
      class={`inline-flex h-5.5 max-w-full shrink-0 items-center gap-1.5 rounded-full px-2 font-medium text-xs ${toneClasses[props.tone ?? "neutral"]}`}
    >
      <Show when={props.dot}>
        <span class="size-1.5 shrink-0 rounded-full bg-current" />
      </Show>
      <span class="truncate">{props.children}</span>
    </span>
  );
}
