import type { Plan, PlanId } from "@moorage/spec/plan";
import { For, Show } from "solid-js";
import { Badge } from "../ui/badge.tsx";
import { PlanSummary } from "./plan-summary.tsx";

type Props = {
  plans: Plan[];
  value: PlanId;
  current?: PlanId;
  error?: string | undefined;
  onChange: (plan: PlanId) => void;
};

export function PlanPicker(props: Props) {
  return (
    <fieldset class="min-w-0">
      <legend class="sr-only">Plan</legend>
      <div class="grid gap-3 md:grid-cols-3">
        <For each={props.plans}>
          {(plan) => (
            <div class="relative rounded-xl border border-line-strong p-4 outline-accent outline-offset-2 hover:border-muted has-checked:border-accent has-checked:bg-accent-soft/40 has-checked:ring-1 has-checked:ring-accent has-focus-visible:outline-2">
              <div class="flex h-6 items-center gap-2">
                <label class="flex cursor-pointer items-center gap-2 font-semibold after:absolute after:inset-0">
                  <input
                    type="radio"
                    name="plan"
                    checked={plan.id === props.value}
                    onChange={() => props.onChange(plan.id)}
                    class="z-10 size-4 accent-accent outline-none"
                  />
                  {plan.name}
                </label>
                <Show when={plan.id === props.current}>
                  <Badge>Current</Badge>
                </Show>
              </div>
              <PlanSummary plan={plan} />
            </div>
          )}
        </For>
      </div>
      <Show when={props.error}>
        <p role="alert" class="mt-3 text-bad">
          {props.error}
        </p>
      </Show>
    </fieldset>
  );
}
