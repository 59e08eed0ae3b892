import { createSignal, type JSX, Show } from "solid-js";
import { Confirm } from "./confirm.tsx";

type Render = (close: () => void) => JSX.Element;

/** `text` says what is lost, and `action` names the button that goes ahead. */
type Loss = { title: string; text: string; action: string; onConfirm: () => unknown };

/**
 * One place for whichever dialog a list has open. It lives outside the rows, so a dialog outlasts
 * the row that it removes.
 */
export function createDialogSlot() {
  const [current, setCurrent] = createSignal<{ render: Render }>();
  const close = () => setCurrent(undefined);
  function open(render: Render): void {
    close();
    // After the focus has gone back from the last dialog, so that this one returns it there too.
    setTimeout(() => setCurrent({ render }));
  }
  function confirmLoss({ text, ...question }: Loss): void {
    open(() => (
      <Confirm open danger onClose={close} {...question}>
        <p>{text}</p>
      </Confirm>
    ));
  }
  return {
    open,
    confirmLoss,
    Outlet: () => (
      <Show when={current()} keyed>
        {({ render }) => render(close)}
      </Show>
    ),
  };
}
