import { createSignal } from "solid-js";
import { errorMessage } from "../api/api-error.ts";
import { personName } from "../profiles/person.tsx";
import { useRelay } from "../relays/current-relay.ts";
import { useManage } from "../relays/manage.ts";
import type { Member } from "../relays/management-methods.ts";
import { relayHost } from "../relays/relay-labels.ts";
import { createAction, invalidField } from "../ui/action.ts";
import { Dialog } from "../ui/dialog.tsx";
import { DialogForm } from "../ui/dialog-form.tsx";
import { TextField } from "../ui/field.tsx";
import { toast } from "../ui/toast.tsx";

export function NameDialog(props: { member: Member; onClose: () => void }) {
  const relay = useRelay();
  const manage = useManage();
  const { pubkey, name: before } = props.member;
  const [name, setName] = createSignal(before ?? "");
  const save = createAction(async () => {
    const isRemoval = before !== null && name().trim() === "";
    const saving = isRemoval
      ? manage("unassignname", pubkey)
      : manage("assignname", pubkey, name());
    await saving.catch((error) => {
      throw invalidField("name", errorMessage(error));
    });
    toast(isRemoval ? "Name removed" : "Name saved");
    props.onClose();
  }, ["name"]);
  return (
    <Dialog
      open
      onClose={props.onClose}
      title={`A name for ${personName(pubkey)}`}
      description="Once they put it in their profile as their Nostr address, apps show it as verified. Anyone who knows it can look them up."
    >
      <DialogForm action={save} submitLabel="Save name" onCancel={props.onClose}>
        <TextField
          label="Name"
          name="name"
          suffix={`@${relayHost(relay())}`}
          hint={
            before
              ? "Leave it empty to take the name away."
              : "It lasts as long as they are a member."
          }
          autocomplete="off"
          autocapitalize="none"
          spellcheck={false}
          maxLength={64}
          value={name()}
          onInput={setName}
          error={save.errorAt("name")}
        />
      </DialogForm>
    </Dialog>
  );
}
