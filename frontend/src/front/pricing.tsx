import type { Site } from "@moorage/spec/site";
import { For } from "solid-js";
import { usePlans, useSite } from "../api/site.ts";
import { PlanSummary } from "../plans/plan-summary.tsx";
import { ButtonLink } from "../ui/button.tsx";
import { Loaded } from "../ui/states.tsx";
import { Section } from "./section.tsx";

function howToPay(site: Site | undefined): string | undefined {
  if (!site?.card_payments) return undefined;
  const ways = site.lightning_payments ? "by card or with Bitcoin over Lightning" : "by card";
  return `Prices are for one relay. Pay ${ways}, and change your plan at any time.`;
}

export function Pricing() {
  const plans = usePlans();
  const site = useSite();
  return (
    <Section id="plans" title="Start free, and grow when you need to" lead={howToPay(site.data)}>
      <Loaded query={plans} rows={6}>
        {(all) => (
          <div class="flex flex-col justify-center gap-4 md:flex-row">
            <For each={all()}>
              {(plan) => (
                <div class="panel flex-1 p-6 md:max-w-xs">
                  <h3 class="font-semibold text-base">{plan.name}</h3>
                  <PlanSummary plan={plan} />
                  <ButtonLink
                    href={`/app/relays/new?plan=${plan.id}`}
                    variant={plan.amount === 0 ? "primary" : "secondary"}
                    class="mt-6 w-full"
                  >
                    Start with {plan.name}
                  </ButtonLink>
                </div>
              )}
            </For>
          </div>
        )}
      </Loaded>
    </Section>
  );
}
