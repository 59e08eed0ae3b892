import { readPubkey } from "@moorage/spec/read-pubkey";
import { createSignal, type JSX } from "solid-js";
import { personName } from "../../profiles/person.tsx";
import { createAction, invalidField } from "../../ui/action.ts";
import { Confirm } from "../../ui/confirm.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { DialogForm } from "../../ui/dialog-form.tsx";
import { TextField } from "../../ui/field.tsx";
import { toast } from "../../ui/toast.tsx";
import { useManage } from "../manage.ts";

type Closable = { onClose: () => void };

type KeyDialogProps = Closable & {
  title: string;
  description: string;
  submitLabel: string;
  danger?: boolean;
  onKey: (pubkey: string) => Promise<unknown>;
};

/** Asks for someone's public key and does one thing with it. */
export function KeyDialog(props: KeyDialogProps) {
  const [typed, setTyped] = createSignal("");
  const submit = createAction(async () => {
    const read = readPubkey(typed());
    if ("problem" in read) throw invalidField("pubkey", `That ${read.problem}.`);
    await props.onKey(read.pubkey);
    props.onClose();
  }, ["pubkey"]);
  return (
    <Dialog open onClose={props.onClose} title={props.title} description={props.description}>
      <DialogForm
        action={submit}
        submitLabel={props.submitLabel}
        danger={props.danger}
        onCancel={props.onClose}
      >
        <TextField
          label="Public key"
          name="pubkey"
          placeholder="npub1…"
          hint="It is on their profile in any Nostr app."
          autocomplete="off"
          spellcheck={false}
          value={typed()}
          onInput={setTyped}
          error={submit.errorAt("pubkey")}
        />
      </DialogForm>
    </Dialog>
  );
}

export function AddMemberDialog(props: Closable) {
  const manage = useManage();
  return (
    <KeyDialog
      title="Add a member"
      description="They get in straight away. If you don't have their key, send an invite instead."
      submitLabel="Add member"
      onKey={(pubkey) => manage("allowpubkey", pubkey).then(() => toast("Member added"))}
      onClose={props.onClose}
    />
  );
}

type BanProps = Closable & { pubkey: string; afterBan?: () => unknown; children?: JSX.Element };

export function BanDialog(props: BanProps) {
  const manage = useManage();
  const [reason, setReason] = createSignal("");
  async function ban() {
    await manage("banpubkey", props.pubkey, reason().trim());
    await props.afterBan?.();
  }
  return (
    <Confirm
      open
      danger
      onClose={props.onClose}
      title={`Ban ${personName(props.pubkey)}?`}
      action="Ban"
      onConfirm={ban}
    >
      <p>
        They are shut out at once, and no invite lets them back in until you lift the ban.{" "}
        {props.children ?? "Their posts stay."}
      </p>
      <TextField label="Reason (optional)" maxLength={200} value={reason()} onInput={setReason} />
    </Confirm>
  );
}
