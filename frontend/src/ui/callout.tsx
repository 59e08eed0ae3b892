import CircleCheck from "lucide-solid/icons/circle-check";
import Info from "lucide-solid/icons/info";
import Warning from "lucide-solid/icons/triangle-exclamation-point";
import type { JSX } from "solid-js";
import { Dynamic } from "solid-js/web";
import { type Tone, toneClasses } from "./badge.tsx";

const icons = {
  neutral: Info,
  accent: Info,
  good: CircleCheck,
  warn: Warning,
  bad: Warning,
};

type Props = {
  tone?: Tone;
  title?: string;
  action?: JSX.Element;
  class?: string;
  children?: JSX.Element;
};

export function Callout(props: Props) {
  const tone = () => props.tone ?? "neutral";
  return (
    <div
      role={tone() === "bad" ? "alert" : "status"}
      class={`flex flex-wrap items-center gap-3 rounded-xl border border-current/15 px-4 py-3 ${toneClasses[tone()]} ${props.class ?? ""}`}
    >
      <div class="flex min-w-0 flex-1 basis-60 gap-3">
        <Dynamic component={icons[tone()]} class="mt-0.5 size-4 shrink-0" />
        <div class="min-w-0 text-ink">
          <p class="font-medium">{props.title}</p>
          <div class="text-ink/85">{props.children}</div>
        </div>
      </div>
      {props.action}
    </div>
  );
}
