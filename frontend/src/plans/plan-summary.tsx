import type { Plan } from "@moorage/spec/plan";
import Check from "lucide-solid/icons/check";
import Minus from "lucide-solid/icons/minus";
import { For, Show } from "solid-js";
import { useSite } from "../api/site.ts";
import { formatPrice } from "../format/money.ts";
import { formatBytes, plural } from "../format/quantity.ts";

export function monthlyPrice(plan: Plan): string {
  return plan.amount === 0 ? "free" : `${formatPrice(plan.amount)} a month`;
}

function features(plan: Plan, hasCalls: boolean) {
  const members =
    plan.members === null ? "Unlimited members" : `Up to ${plural(plan.members, "member")}`;
  return [
    { label: members, included: true },
    { label: `${formatBytes(plan.storage_bytes)} of storage`, included: true },
    { label: "Photos and files", included: plan.blossom },
    ...(hasCalls ? [{ label: "Voice and video calls", included: plan.livekit }] : []),
    { label: "Your own domain", included: plan.amount > 0 },
    { label: "Charge to join", included: plan.amount > 0 },
  ];
}

/** A plan's price and what it includes. */
export function PlanSummary(props: { plan: Plan }) {
  const site = useSite();
  return (
    <>
      <p class="mt-2">
        <span class="font-semibold text-3xl tracking-tight">{formatPrice(props.plan.amount)}</span>
        <span class="text-muted"> a month</span>
      </p>
      <ul class="mt-4 flex flex-col gap-2">
        <For each={features(props.plan, site.data?.calls ?? false)}>
          {({ label, included }) => (
            <li class="flex items-center gap-2" classList={{ "text-muted": !included }}>
              <Show when={!included} fallback={<Check class="size-4 shrink-0 text-accent" />}>
                <Minus class="size-4 shrink-0" />
                <span class="sr-only">Not included:</span>
              </Show>
              {label}
            </li>
          )}
        </For>
      </ul>
    </>
  );
}
