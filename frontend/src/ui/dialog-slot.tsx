import { createSignal, type JSX, Show } from "solid-js";

type Render = (close: () => void) => JSX.Element;

/**
 * One place for whichever dialog a list has open. It lives outside the rows, so a dialog outlasts
 * the row that it removes.
 */
export function createDialogSlot() {
  const [current, setCurrent] = createSignal<{ render: Render }>();
  const close = () => setCurrent(undefined);
  return {
    open(render: Render): void {
      close();
      // After the focus has gone back from the last dialog, so that this one returns it there too.
      setTimeout(() => setCurrent({ render }));
    },
    Outlet: () => (
      <Show when={current()} keyed>
        {({ render }) => render(close)}
      </Show>
    ),
  };
}
