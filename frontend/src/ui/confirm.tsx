import { createSignal, type JSX, Show } from "solid-js";
import { createAction } from "./action.ts";
import { Dialog } from "./dialog.tsx";
import { DialogForm } from "./dialog-form.tsx";
import { TextField } from "./field.tsx";

type Props = {
  open: boolean;
  onClose: () => void;
  title: string;
  /** The words on the button that goes ahead. */
  action: string;
  danger?: boolean;
  /** For what cannot be undone: text that must be typed first. */
  typeToConfirm?: string;
  onConfirm: () => unknown;
  /** Paragraphs that say what will happen. */
  children: JSX.Element;
};

/** Asks before acting. It closes when `onConfirm` succeeds, and stays to say why when it fails. */
export function Confirm(props: Props) {
  return (
    <Dialog open={props.open} onClose={props.onClose} title={props.title}>
      <ConfirmForm {...props} />
    </Dialog>
  );
}

function ConfirmForm(props: Props) {
  const [typed, setTyped] = createSignal("");
  const mismatch = () => typed().trim().toLowerCase() !== (props.typeToConfirm ?? "").toLowerCase();
  const confirm = createAction(async () => {
    await props.onConfirm();
    props.onClose();
  });
  return (
    <DialogForm
      action={confirm}
      submitLabel={props.action}
      danger={props.danger}
      disabled={mismatch()}
      onCancel={props.onClose}
    >
      {props.children}
      <Show when={props.typeToConfirm}>
        <TextField
          label={`Type ${props.typeToConfirm} to confirm`}
          value={typed()}
          onInput={setTyped}
          autocomplete="off"
          autocapitalize="none"
        />
      </Show>
    </DialogForm>
  );
}
