import { useMutation } from "@tanstack/solid-query";
import { For } from "solid-js";
import { formatDate } from "../format/date.ts";
import { toastError } from "../ui/toast.tsx";
import { advanceClock, useSandbox } from "./queries.ts";
import { Tool } from "./tool.tsx";

const DAY = 86_400;
const JUMPS = [
  { label: "+1 day", days: 1 },
  { label: "+1 week", days: 7 },
  { label: "+1 month", days: 31 },
];

export function Clock() {
  const sandbox = useSandbox();
  const jump = useMutation(() => ({
    mutationFn: (days: number) => advanceClock(days * DAY),
    onError: toastError,
  }));
  return (
    <fieldset aria-label="Billing clock" class="flex items-center gap-1.5 max-sm:w-full">
      <span aria-live="polite" class="mr-auto pr-1 font-medium tabular-nums sm:mr-0">
        {sandbox.data && formatDate(sandbox.data.now)}
      </span>
      <For each={JUMPS}>
        {({ label, days }) => (
          <Tool
            label={label}
            busy={jump.isPending && jump.variables === days}
            onClick={() => jump.isPending || jump.mutate(days)}
          />
        )}
      </For>
    </fieldset>
  );
}
