import { Dialog as Primitive } from "@kobalte/core/dialog";
import X from "lucide-solid/icons/x";
import { type JSX, Show } from "solid-js";
import { buttonClass } from "./button.tsx";

type Props = {
  open: boolean;
  onClose: () => void;
  title: string;
  description?: string;
  children: JSX.Element;
};

export function Dialog(props: Props) {
  return (
    <Show when={props.open}>
      <OpenDialog {...props} />
    </Show>
  );
}

function OpenDialog(props: Props) {
  // Kobalte returns focus only to a trigger of its own, and any button can open these.
  const opener = document.activeElement;
  const returnFocus = (event: Event) => {
    event.preventDefault();
    if (opener instanceof HTMLElement) opener.focus();
  };
  return (
    <Primitive open onOpenChange={() => props.onClose()}>
      <Primitive.Portal>
        <Primitive.Overlay class="fixed inset-0 z-40 bg-black/50" />
        <div class="fixed inset-0 z-40 flex items-end justify-center p-3 sm:items-center">
          <Primitive.Content
            onCloseAutoFocus={returnFocus}
            class="panel relative max-h-full w-full max-w-md overflow-y-auto p-5 shadow-xl outline-none motion-safe:animate-appear sm:p-6"
          >
            <Primitive.Title class="pr-8 font-semibold text-lg tracking-tight">
              {props.title}
            </Primitive.Title>
            <Show when={props.description}>
              <Primitive.Description class="mt-1 text-muted">
                {props.description}
              </Primitive.Description>
            </Show>
            <div class="mt-4">{props.children}</div>
            <Primitive.CloseButton
              aria-label="Close"
              class={buttonClass({
                variant: "ghost",
                size: "icon",
                class: "absolute top-4 right-4",
              })}
            >
              <X />
            </Primitive.CloseButton>
          </Primitive.Content>
        </div>
      </Primitive.Portal>
    </Primitive>
  );
}

export function DialogActions(props: { children: JSX.Element }) {
  return <div class="mt-6 flex flex-wrap justify-end gap-2">{props.children}</div>;
}
