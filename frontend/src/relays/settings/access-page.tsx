import { createSignal, For, Show } from "solid-js";
import { useSite } from "../../api/site.ts";
import { Card } from "../../ui/card.tsx";
import { Confirm } from "../../ui/confirm.tsx";
import { toast, toastError } from "../../ui/toast.tsx";
import { Toggle } from "../../ui/toggle.tsx";
import { useRelay, useRelayPlan } from "../current-relay.ts";
import { relayPath } from "../relay-labels.ts";
import { updateRelay } from "../relay-queries.ts";
import { accessSwitches, advancedSwitches, featureSwitches, type Switch } from "./switches.ts";

export default function AccessPage() {
  const site = useSite();
  const offered = () =>
    featureSwitches.filter(({ needs }) => needs !== "livekit" || site.data?.calls);
  return (
    <>
      <Card
        flush
        title="Who gets in"
        description="Changes are saved as you make them, and apply at once."
      >
        <Switches switches={accessSwitches} />
      </Card>
      <Card flush title="Features">
        <Switches switches={offered()} />
      </Card>
      <Card flush title="Advanced">
        <Switches switches={advancedSwitches} />
      </Card>
    </>
  );
}

function Switches(props: { switches: Switch[] }) {
  return (
    <div class="divide-y">
      <For each={props.switches}>{(setting) => <SwitchRow {...setting} />}</For>
    </div>
  );
}

function SwitchRow(props: Switch) {
  const relay = useRelay();
  const plan = useRelayPlan();
  const [pending, setPending] = createSignal<boolean>();
  const [asking, setAsking] = createSignal(false);
  const locked = () => props.needs !== undefined && plan()?.[props.needs] === false;

  async function save(on: boolean) {
    setPending(on);
    await updateRelay(relay().id, { [props.flag]: on }).finally(() => setPending(undefined));
    toast(`${props.label}: ${on ? "on" : "off"}`);
  }
  function change(on: boolean) {
    if (pending() !== undefined) return;
    if (on && props.warning) setAsking(true);
    else save(on).catch(toastError);
  }

  const description = (
    <>
      {props.description}{" "}
      <Show when={props.yieldsToPrice && relay().member_price_sats}>
        <a href={relayPath(relay(), "settings/membership")} class="link">
          No effect while you charge to join
        </a>
      </Show>
      <Show when={locked()}>
        <a href={relayPath(relay(), "settings/plan")} class="link">
          Comes with a paid plan
        </a>
      </Show>
    </>
  );
  return (
    <div class="px-5 py-4">
      <Toggle
        label={props.label}
        description={description}
        checked={pending() ?? relay()[props.flag]}
        disabled={locked()}
        onChange={change}
      />
      <Confirm
        open={asking()}
        onClose={() => setAsking(false)}
        title={`Turn on “${props.label}”?`}
        action="Turn on"
        onConfirm={() => save(true)}
      >
        <p>{props.warning}</p>
      </Confirm>
    </div>
  );
}
