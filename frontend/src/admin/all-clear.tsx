import CircleCheck from "lucide-solid/icons/circle-check";
import type { ParentProps } from "solid-js";

/** In place of a list of troubles that is empty. */
export function AllClear(props: ParentProps) {
  return (
    <p class="flex items-center gap-2 px-5 py-4 text-muted">
      <CircleCheck class="size-4 shrink-0 text-good" />
      {props.children}
    </p>
  );
}
