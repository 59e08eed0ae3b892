import { children, createUniqueId, type JSX, Show } from "solid-js";

type Props = {
  title?: string;
  description?: JSX.Element;
  actions?: JSX.Element;
  footer?: JSX.Element;
  /** Lets a table or list run to the edges. */
  flush?: boolean;
  danger?: boolean;
  class?: string;
  children?: JSX.Element;
};

export function Card(props: Props) {
  const id = createUniqueId();
  const footer = children(() => props.footer);
  return (
    <section
      aria-labelledby={props.title ? id : undefined}
      class={`panel flex flex-col ${props.danger ? "border-bad/40" : ""} ${props.class ?? ""}`}
    >
      <Show when={props.title}>
        <div class="flex flex-wrap items-start justify-between gap-x-4 gap-y-3 p-5">
          <div class="min-w-0 flex-1 basis-56">
            <h2 id={id} class="font-semibold text-base tracking-tight">
              {props.title}
            </h2>
            <p class="text-muted not-empty:mt-1">{props.description}</p>
          </div>
          <div class="flex flex-wrap items-center gap-2 empty:hidden">{props.actions}</div>
        </div>
      </Show>
      <div
        class="flex-1 empty:hidden"
        classList={{
          "px-5 pb-5": !props.flush,
          "pt-5": !props.flush && !props.title,
          "border-t": props.flush && Boolean(props.title),
        }}
      >
        {props.children}
      </div>
      <Show when={footer()}>
        <div class="flex flex-wrap items-center justify-end gap-3 rounded-b-xl border-t bg-page/60 px-5 py-3">
          {footer()}
        </div>
      </Show>
    </section>
  );
}
