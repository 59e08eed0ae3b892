import type { Plan } from "@moorage/spec/plan";
import type { Relay } from "@moorage/spec/relay";
import { createSignal, Show } from "solid-js";
import { usePlans, useSite } from "../../api/site.ts";
import { formatBytes, plural } from "../../format/quantity.ts";
import { PlanPicker } from "../../plans/plan-picker.tsx";
import { planSettings } from "../../plans/plan-settings.ts";
import { monthlyPrice } from "../../plans/plan-summary.tsx";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Confirm } from "../../ui/confirm.tsx";
import { createDialogSlot } from "../../ui/dialog-slot.tsx";
import { Loaded } from "../../ui/states.tsx";
import { toast } from "../../ui/toast.tsx";
import { useRelay, useRelayPlan } from "../current-relay.ts";
import { updateRelay, useStats } from "../relay-queries.ts";

export default function PlanPage() {
  const relay = useRelay();
  const plans = usePlans();
  const stats = useStats(relay().id);
  const dialog = createDialogSlot();
  const [chosenId, setChosenId] = createSignal(relay().plan);
  const target = () => plans.data?.find(({ id }) => id === chosenId() && id !== relay().plan);
  const usage = () =>
    stats.data &&
    `This relay has ${plural(stats.data.members, "member")} and stores ${formatBytes(stats.data.bytes)}.`;
  const ask = () => {
    const plan = target();
    if (plan) dialog.open((close) => <ChangePlanDialog to={plan} onClose={close} />);
  };
  const footer = (
    <>
      <Show when={target()}>
        {(plan) => <p class="text-muted">New price: {monthlyPrice(plan())}</p>}
      </Show>
      <Button variant="primary" disabled={!target()} onClick={ask}>
        Change plan
      </Button>
    </>
  );
  return (
    <Card title="Plan" description={usage()} footer={footer}>
      <Loaded query={plans}>
        {(offered) => (
          <PlanPicker
            plans={offered()}
            value={chosenId()}
            current={relay().plan}
            onChange={setChosenId}
          />
        )}
      </Loaded>
      <dialog.Outlet />
    </Card>
  );
}

function billingEffect(relay: Relay, from: number, to: number): string {
  if (relay.status === "inactive") return "Nothing is charged while the relay is paused.";
  if (relay.status === "delinquent") {
    return to === 0
      ? "It comes back straight away."
      : "It stays suspended until the invoice is paid.";
  }
  if (to < from) return "Time you have paid for and not used is credited to your next invoices.";
  return "You get an invoice now for the rest of the billing month.";
}

function paidFeaturesInUse(relay: Relay): string {
  const features = [
    relay.blossom_enabled && "photos and files",
    relay.livekit_enabled && "calls",
    relay.custom_domain && `the domain ${relay.custom_domain}`,
    relay.member_price_sats && "paid membership",
  ];
  return new Intl.ListFormat("en").format(features.filter((name) => typeof name === "string"));
}

function ChangePlanDialog(props: { to: Plan; onClose: () => void }) {
  const relay = useRelay();
  const site = useSite();
  const from = useRelayPlan()();
  const lost = props.to.amount === 0 && paidFeaturesInUse(relay());
  async function change() {
    const settings = planSettings(props.to, relay().plan !== "free", site.data?.calls ?? false);
    await updateRelay(relay().id, settings);
    toast(`Now on the ${props.to.name} plan`);
  }
  return (
    <Confirm
      open
      onClose={props.onClose}
      title={`Change to ${props.to.name}?`}
      action={`Change to ${props.to.name}`}
      onConfirm={change}
    >
      <p>
        This relay will be <b class="font-semibold">{monthlyPrice(props.to)}</b>
        {from && ` instead of ${monthlyPrice(from)}`}.{" "}
        {billingEffect(relay(), from?.amount ?? 0, props.to.amount)}
      </p>
      <Show when={lost}>
        <p>These will be switched off: {lost}.</p>
      </Show>
    </Confirm>
  );
}
