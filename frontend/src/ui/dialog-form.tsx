import type { ParentProps } from "solid-js";
import type { Action } from "./action.ts";
import { Button } from "./button.tsx";
import { DialogActions } from "./dialog.tsx";
import { Failure } from "./failure.tsx";
import { Form } from "./form.tsx";

type Props = {
  action: Action;
  submitLabel: string;
  danger?: boolean;
  disabled?: boolean;
  onCancel: () => void;
};

export function DialogForm(props: ParentProps<Props>) {
  return (
    <Form action={props.action}>
      <div class="flex flex-col gap-4">
        {props.children}
        <Failure error={props.action.error()} />
      </div>
      <DialogActions>
        <Button onClick={() => props.onCancel()}>Cancel</Button>
        <Button
          type="submit"
          variant={props.danger ? "danger" : "primary"}
          busy={props.action.busy()}
          disabled={props.disabled}
        >
          {props.submitLabel}
        </Button>
      </DialogActions>
    </Form>
  );
}
