import { createEffect, createMemo, createSignal } from "solid-js";
import { useRelay } from "../relays/current-relay.ts";
import { updateRelay } from "../relays/relay-queries.ts";
import { createAction } from "../ui/action.ts";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { createDialogSlot } from "../ui/dialog-slot.tsx";
import { Failure } from "../ui/failure.tsx";
import { TextField } from "../ui/field.tsx";
import { Form } from "../ui/form.tsx";
import { toast } from "../ui/toast.tsx";
import { Toggle } from "../ui/toggle.tsx";

export function RulesForm() {
  const relay = useRelay();
  const dialog = createDialogSlot();
  const saved = createMemo(() => relay().admit_domains.join(", "));
  const [follows, setFollows] = createSignal(relay().admit_follows);
  const [typed, setTyped] = createSignal(saved());
  // The API tidies what was typed.
  createEffect(() => setTyped(saved()));
  const domains = () =>
    typed()
      .toLowerCase()
      .split(/[\s,;]+/)
      .filter(Boolean);
  const dropsRule = () =>
    (relay().admit_follows && !follows()) ||
    relay().admit_domains.some((domain) => !domains().includes(domain));

  async function write() {
    await updateRelay(relay().id, { admit_follows: follows(), admit_domains: domains() });
    toast("Rules saved");
  }
  const askFirst = () =>
    dialog.confirmLoss({
      title: "Drop a rule?",
      text: "Members who are here only by that rule lose their seat, their groups and their name. Their posts stay.",
      action: "Drop the rule",
      onConfirm: write,
    });
  const save = createAction(() => (dropsRule() ? askFirst() : write()), ["admit_domains"]);
  return (
    <Form action={save}>
      <Card
        title="Let people in automatically"
        description="They become members when they first connect, without an invite or a payment, and stay for as long as the rule holds. A ban always wins."
        footer={
          <Button type="submit" variant="primary" busy={save.busy()}>
            Save rules
          </Button>
        }
      >
        <div class="flex flex-col gap-5">
          <Toggle
            label="People you follow"
            description="Everyone you follow in your Nostr app."
            checked={follows()}
            onChange={setFollows}
          />
          <TextField
            label="People with an address at these domains"
            name="admit_domains"
            placeholder="yourcompany.com"
            hint="Anyone whose profile has a verified Nostr address there, like ana@yourcompany.com. Separate domains with commas."
            autocapitalize="none"
            spellcheck={false}
            value={typed()}
            onInput={setTyped}
            error={save.errorAt("admit_domains")}
          />
          <Failure error={save.error()} />
        </div>
      </Card>
      <dialog.Outlet />
    </Form>
  );
}
