import type { LucideIcon } from "lucide-solid";
import ChevronRight from "lucide-solid/icons/chevron-right";
import { Show } from "solid-js";
import { Dynamic } from "solid-js/web";
import { Spinner } from "../../ui/spinner.tsx";

type Props = { icon: LucideIcon; title: string; hint: string; busy?: boolean } & (
  | { href: string; onClick?: undefined }
  | { href?: undefined; onClick: () => void }
);

/** A row in the list of ways to sign in: a link to a further step, or a button that acts now. */
export function Way(props: Props) {
  return (
    <Dynamic
      component={props.href ? "a" : "button"}
      href={props.href}
      aria-disabled={props.busy || undefined}
      onClick={() => props.busy || props.onClick?.()}
      class="flex w-full items-center gap-3 px-3.5 py-2.5 text-left first:rounded-t-lg last:rounded-b-lg hover:bg-subtle focus-visible:-outline-offset-2"
    >
      <Dynamic component={props.icon} class="size-5 shrink-0 text-muted" />
      <span class="min-w-0 flex-1">
        <span class="block font-medium">{props.title}</span>
        <span class="block text-[13px] text-muted">{props.hint}</span>
      </span>
      <Show when={props.busy} fallback={<ChevronRight class="size-4 shrink-0 text-muted" />}>
        <Spinner />
      </Show>
    </Dynamic>
  );
}
