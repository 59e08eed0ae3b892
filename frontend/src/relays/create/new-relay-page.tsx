import type { Plan, PlanId } from "@moorage/spec/plan";
import type { Relay } from "@moorage/spec/relay";
import { useNavigate, useSearchParams } from "@solidjs/router";
import { createSignal, onMount, Show } from "solid-js";
import { api } from "../../api/client.ts";
import { usePlans, useSite } from "../../api/site.ts";
import { PlanPicker } from "../../plans/plan-picker.tsx";
import { planSettings } from "../../plans/plan-settings.ts";
import { monthlyPrice } from "../../plans/plan-summary.tsx";
import { createAction } from "../../ui/action.ts";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Failure } from "../../ui/failure.tsx";
import { TextField } from "../../ui/field.tsx";
import { Form } from "../../ui/form.tsx";
import { Page } from "../../ui/page.tsx";
import { Loaded } from "../../ui/states.tsx";
import { toast } from "../../ui/toast.tsx";
import { relayPath } from "../relay-labels.ts";
import { adoptRelay } from "../relay-queries.ts";
import { readSubdomain, SubdomainField } from "../subdomain-field.tsx";
import { suggestSubdomain } from "./suggest-subdomain.ts";

export default function NewRelayPage() {
  const plans = usePlans();
  return (
    <Page
      narrow
      title="Create a relay"
      description="It starts out private: only you and the people you invite can get in."
      back={{ href: "/app", label: "Your relays" }}
    >
      <Loaded query={plans}>{(offered) => <NewRelayForm plans={offered()} />}</Loaded>
    </Page>
  );
}

function NewRelayForm(props: { plans: Plan[] }) {
  const site = useSite();
  const navigate = useNavigate();
  const [search] = useSearchParams();
  const [name, setName] = createSignal("");
  const [typedSubdomain, setTypedSubdomain] = createSignal<string>();
  const [planId, setPlanId] = createSignal<PlanId>(
    props.plans.find(({ id }) => id === search.plan)?.id ?? "free",
  );
  const subdomain = () => typedSubdomain() ?? suggestSubdomain(name());
  const plan = () => props.plans.find(({ id }) => id === planId());

  let nameInput: HTMLInputElement | undefined;
  onMount(() => nameInput?.focus());

  const create = createAction(async () => {
    const chosen = plan();
    const relay = await api.post<Relay>("/relays", {
      info_name: name(),
      subdomain: readSubdomain(subdomain()),
      ...(chosen && planSettings(chosen, false, site.data?.calls ?? false)),
    });
    adoptRelay(relay);
    toast("Your relay is ready. Invite someone!");
    navigate(relayPath(relay), { replace: true });
  }, ["info_name", "subdomain", "plan"]);

  return (
    <Form action={create} class="flex flex-col gap-6">
      <Card title="Your community" description="You can change these later.">
        <div class="grid gap-4 md:grid-cols-2">
          <TextField
            label="Name"
            name="info_name"
            placeholder="Thursday Book Club"
            maxLength={200}
            autocomplete="off"
            ref={nameInput}
            value={name()}
            onInput={setName}
            error={create.errorAt("info_name")}
          />
          <SubdomainField
            value={subdomain()}
            onInput={setTypedSubdomain}
            error={create.errorAt("subdomain")}
          />
        </div>
      </Card>
      <Card title="Plan" description="Move up or down at any time.">
        <PlanPicker
          plans={props.plans}
          value={planId()}
          onChange={setPlanId}
          error={create.errorAt("plan")}
        />
      </Card>
      <Failure error={create.error()} />
      <div class="flex flex-wrap items-center justify-end gap-4">
        <Show when={plan()}>{(chosen) => <p class="text-muted">{costOf(chosen())}</p>}</Show>
        <Button type="submit" variant="primary" size="lg" busy={create.busy()}>
          Create relay
        </Button>
      </div>
    </Form>
  );
}

function costOf(plan: Plan): string {
  if (plan.amount === 0) return "Free, with no card needed.";
  return `${monthlyPrice(plan)}, starting today. You will get an invoice.`;
}
