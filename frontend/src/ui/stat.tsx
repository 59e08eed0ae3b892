import type { JSX } from "solid-js";

type Props = { label: string; value: JSX.Element; hint?: JSX.Element; children?: JSX.Element };

export function Stat(props: Props) {
  return (
    <dl class="panel p-4 sm:p-5">
      <dt class="font-medium text-[13px] text-muted">{props.label}</dt>
      <dd class="mt-1.5">
        <p class="font-semibold text-2xl tabular-nums tracking-tight">{props.value}</p>
        <p class="text-[13px] text-muted not-empty:mt-0.5">{props.hint}</p>
        {props.children}
      </dd>
    </dl>
  );
}
