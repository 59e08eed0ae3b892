import Check from "lucide-solid/icons/check";
import Copy from "lucide-solid/icons/copy";
import { createSignal, Show } from "solid-js";
import { toastError } from "./toast.tsx";

/** `label` names the thing, as in "Copy relay address". */
export function CopyButton(props: { text: string; label: string }) {
  const [copied, setCopied] = createSignal(false);
  async function copy() {
    try {
      await navigator.clipboard.writeText(props.text);
      setCopied(true);
      setTimeout(() => setCopied(false), 2000);
    } catch {
      toastError("Your browser blocked copying. Select the text and copy it by hand.");
    }
  }
  return (
    <button
      type="button"
      onClick={copy}
      title={`Copy ${props.label}`}
      aria-label={`Copy ${props.label}`}
      class="relative inline-flex size-6 shrink-0 items-center justify-center rounded-md text-muted hover:bg-line hover:text-ink print:hidden"
    >
      <Show when={copied()} fallback={<Copy class="size-3.5" />}>
        <Check class="size-3.5 text-good" />
      </Show>
      <span aria-live="polite" class="sr-only">
        {copied() ? "Copied" : ""}
      </span>
    </button>
  );
}

/** An address or key on show, with its copy button. */
export function CopyField(props: { text: string; label: string }) {
  return (
    <div class="flex h-10 min-w-0 items-center gap-2 rounded-lg border bg-subtle/60 pr-2 pl-3">
      <code title={props.text} class="min-w-0 flex-1 select-all truncate text-[13px]">
        {props.text}
      </code>
      <CopyButton text={props.text} label={props.label} />
    </div>
  );
}
