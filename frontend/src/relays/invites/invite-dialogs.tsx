import { createSignal, Show } from "solid-js";
import { useSite } from "../../api/site.ts";
import { nowInSeconds } from "../../format/date.ts";
import { plural } from "../../format/quantity.ts";
import { createAction } from "../../ui/action.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { DialogForm } from "../../ui/dialog-form.tsx";
import { SelectField } from "../../ui/field.tsx";
import { QrCode } from "../../ui/qr-code.tsx";
import { useRelay } from "../current-relay.ts";
import { useManage } from "../manage.ts";
import { InviteText } from "./invite-text.tsx";
import { joinLink } from "./join-link.ts";

const DAY = 86_400;
const LIFETIMES = [
  ...[1, 7, 30].map((days) => ({ value: days, label: `After ${plural(days, "day")}` })),
  { value: null, label: "Never" },
];
const USES = [
  ...[1, 5, 10, 25, 100].map((uses) => ({ value: uses, label: plural(uses, "person", "people") })),
  { value: null, label: "Any number of people" },
];

export function NewInviteDialog(props: { onClose: () => void; onCreated: (code: string) => void }) {
  const manage = useManage();
  const [days, setDays] = createSignal<number | null>(7);
  const [uses, setUses] = createSignal<number | null>(null);
  const create = createAction(async () => {
    const lifetime = days();
    const expires_at = lifetime && nowInSeconds() + lifetime * DAY;
    const { code } = await manage("createinvite", { expires_at, max_uses: uses() });
    props.onCreated(code);
  });
  return (
    <Dialog open onClose={props.onClose} title="New invite">
      <DialogForm action={create} submitLabel="Create invite" onCancel={props.onClose}>
        <SelectField label="Expires" value={days()} options={LIFETIMES} onChange={setDays} />
        <SelectField label="Lets in" value={uses()} options={USES} onChange={setUses} />
      </DialogForm>
    </Dialog>
  );
}

export function ShareInviteDialog(props: { code: string; onClose: () => void }) {
  const relay = useRelay();
  const site = useSite();
  return (
    <Dialog
      open
      onClose={props.onClose}
      title="Share this invite"
      description="Whoever has it can join."
    >
      <div class="flex flex-col gap-3">
        <Show when={joinLink(site.data?.client_url, relay(), props.code)}>
          {(link) => (
            <QrCode
              text={link()}
              label="QR code of the invite link"
              class="mb-2 size-56 self-center"
            />
          )}
        </Show>
        <InviteText code={props.code} />
      </div>
    </Dialog>
  );
}
