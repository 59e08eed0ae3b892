import { createSignal, Show } from "solid-js";
import { plural } from "../format/quantity.ts";
import { useRelay } from "../relays/current-relay.ts";
import { updateRelay } from "../relays/relay-queries.ts";
import { createAction, invalidField } from "../ui/action.ts";
import { Button } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { Card } from "../ui/card.tsx";
import { Confirm } from "../ui/confirm.tsx";
import { Failure } from "../ui/failure.tsx";
import { SelectField, TextField } from "../ui/field.tsx";
import { Form } from "../ui/form.tsx";
import { toast } from "../ui/toast.tsx";
import { WalletField } from "./wallet-field.tsx";

const USUAL_PERIODS = [7, 30, 90, 365];
const MAX_SATS = 100_000_000;

/** The API takes any number of days, and one that was set there stays on offer. */
function periodOptions(current: number | null) {
  const periods = [...new Set([...USUAL_PERIODS, current ?? 30])].sort((a, b) => a - b);
  return [
    ...periods.map((days) => ({ value: days, label: `Every ${plural(days, "day")}` })),
    { value: null, label: "Once, for good" },
  ];
}

function readSats(typed: string): number {
  const sats = /^(\d+|\d{1,3}([, ]\d{3})+)$/.test(typed.trim())
    ? Number(typed.replace(/\D/g, ""))
    : 0;
  if (sats >= 1 && sats <= MAX_SATS) return sats;
  throw invalidField("member_price_sats", "Enter a whole number from 1 to 100,000,000.");
}

export function PriceForm() {
  const relay = useRelay();
  const isCharging = () => relay().member_price_sats !== null;
  const [price, setPrice] = createSignal(String(relay().member_price_sats ?? ""));
  const [days, setDays] = createSignal(isCharging() ? relay().member_period_days : 30);
  const [wallet, setWallet] = createSignal("");
  const save = createAction(async () => {
    await updateRelay(relay().id, {
      member_price_sats: readSats(price()),
      member_period_days: days(),
      member_wallet_url: wallet().trim() || undefined,
    });
    setWallet("");
    toast("Price saved");
  }, ["member_price_sats", "member_wallet_url"]);
  const footer = (
    <>
      <Show when={isCharging()}>
        <StopCharging onStopped={() => setPrice("")} />
      </Show>
      <Button type="submit" variant="primary" busy={save.busy()}>
        {isCharging() ? "Save price" : "Start charging"}
      </Button>
    </>
  );
  return (
    <Form action={save}>
      <Card
        title="Charge to join"
        description="Newcomers pay straight into your own Lightning wallet. Present members, and people you add or invite yourself, pay nothing."
        footer={footer}
      >
        <div class="flex flex-col gap-4">
          <div class="grid gap-4 sm:grid-cols-2">
            <TextField
              label="Price"
              name="member_price_sats"
              inputMode="numeric"
              autocomplete="off"
              suffix="sats"
              value={price()}
              onInput={setPrice}
              error={save.errorAt("member_price_sats")}
            />
            <SelectField
              label="Members pay"
              value={days()}
              options={periodOptions(relay().member_period_days)}
              onChange={setDays}
              hint={days() !== null && "We remind them three days before it runs out."}
            />
          </div>
          <WalletField
            value={wallet()}
            onInput={setWallet}
            error={save.errorAt("member_wallet_url")}
          />
          <Show when={isCharging() && relay().policy_public_write}>
            <Callout tone="warn">
              “Anyone can post” is on, so people can post without paying.
            </Callout>
          </Show>
          <Failure error={save.error()} />
        </div>
      </Card>
    </Form>
  );
}

function StopCharging(props: { onStopped: () => void }) {
  const relay = useRelay();
  const [asking, setAsking] = createSignal(false);
  async function stop() {
    await updateRelay(relay().id, { member_price_sats: null, member_wallet_url: "" });
    props.onStopped();
    toast("No longer charging");
  }
  return (
    <>
      <Button onClick={() => setAsking(true)}>Stop charging</Button>
      <Confirm
        open={asking()}
        onClose={() => setAsking(false)}
        title="Stop charging?"
        action="Stop charging"
        onConfirm={stop}
      >
        <p>
          Your wallet is disconnected and nobody can renew.{" "}
          {relay().policy_public_join
            ? "“Anyone can join” is on, so everyone stays and newcomers get in for nothing."
            : "Paying members stay until their time runs out."}
        </p>
      </Confirm>
    </>
  );
}
