import { formatDate } from "../format/date.ts";
import { createAction } from "../ui/action.ts";
import { toastError } from "../ui/toast.tsx";
import { advanceClock, useSandbox } from "./queries.ts";
import { Tool } from "./tool.tsx";

const DAY = 86_400;

function Jump(props: { label: string; days: number }) {
  const jump = createAction(() => advanceClock(props.days * DAY).catch(toastError));
  return <Tool label={props.label} busy={jump.busy()} onClick={jump.run} />;
}

export function Clock() {
  const sandbox = useSandbox();
  return (
    <fieldset aria-label="Billing clock" class="flex items-center gap-1.5 max-sm:w-full">
      <span aria-live="polite" class="mr-auto pr-1 font-medium tabular-nums sm:mr-0">
        {sandbox.data && formatDate(sandbox.data.now)}
      </span>
      <Jump label="+1 day" days={1} />
      <Jump label="+1 week" days={7} />
      <Jump label="+1 month" days={31} />
    </fieldset>
  );
}
