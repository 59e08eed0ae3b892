import { createUniqueId, type ParentProps, Show } from "solid-js";
import { QrCode } from "../../ui/qr-code.tsx";

type Props = { title: string; description: string; qr: string | undefined; qrLabel: string };

/** Something to hand out, with its QR code at the side. */
export function ShareCard(props: ParentProps<Props>) {
  const id = createUniqueId();
  return (
    <section aria-labelledby={id} class="panel flex gap-5 p-5 max-sm:flex-col">
      <div class="flex min-w-0 flex-1 flex-col">
        <h2 id={id} class="font-semibold text-base tracking-tight">
          {props.title}
        </h2>
        <p class="mt-1 mb-4 text-muted">{props.description}</p>
        <div class="mt-auto flex flex-col gap-2">{props.children}</div>
      </div>
      <Show when={props.qr}>
        {(text) => <QrCode text={text()} label={props.qrLabel} class="size-32 self-center" />}
      </Show>
    </section>
  );
}
