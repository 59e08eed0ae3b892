import type { LucideIcon } from "lucide-solid";
import { Show } from "solid-js";
import { Dynamic } from "solid-js/web";
import { Button } from "../ui/button.tsx";

type Props = {
  icon?: LucideIcon;
  label: string;
  /** What a phone has room for. */
  short?: string;
  busy?: boolean;
  onClick: () => void;
};

/** A button in the sandbox strip. */
export function Tool(props: Props) {
  return (
    <Button
      size="sm"
      class="h-7!"
      aria-label={props.label}
      busy={props.busy}
      onClick={() => props.onClick()}
    >
      <Dynamic component={props.icon} />
      <Show when={props.short} fallback={props.label}>
        <span class="xl:hidden">{props.short}</span>
        <span class="max-xl:hidden">{props.label}</span>
      </Show>
    </Button>
  );
}
