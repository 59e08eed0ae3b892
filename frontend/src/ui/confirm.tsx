import { createSignal, type JSX, Show } from "solid-js";
import { errorMessage } from "../api/api-error.ts";
import { Button } from "./button.tsx";
import { Callout } from "./callout.tsx";
import { Dialog, DialogActions } from "./dialog.tsx";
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
  const [busy, setBusy] = createSignal(false);
  const [problem, setProblem] = createSignal<string>();
  const ready = () =>
    !props.typeToConfirm || typed().trim().toLowerCase() === props.typeToConfirm.toLowerCase();

  async function submit(event: SubmitEvent) {
    event.preventDefault();
    setBusy(true);
    setProblem(undefined);
    try {
      await props.onConfirm();
      props.onClose();
    } catch (error) {
      setProblem(errorMessage(error));
    } finally {
      setBusy(false);
    }
  }

  return (
    <form onSubmit={submit}>
      <div class="flex flex-col gap-4">
        <div class="flex flex-col gap-4">{props.children}</div>
        <Show when={props.typeToConfirm}>
          <TextField
            label={`Type ${props.typeToConfirm} to confirm`}
            value={typed()}
            onInput={setTyped}
            autocomplete="off"
            autocapitalize="none"
          />
        </Show>
        <Show when={problem()}>
          <Callout tone="bad">{problem()}</Callout>
        </Show>
      </div>
      <DialogActions>
        <Button onClick={() => props.onClose()}>Cancel</Button>
        <Button
          type="submit"
          variant={props.danger ? "danger" : "primary"}
          busy={busy()}
          disabled={!ready()}
        >
          {props.action}
        </Button>
      </DialogActions>
    </form>
  );
}
