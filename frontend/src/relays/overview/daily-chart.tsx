import type { RelayStats } from "@moorage/spec/relay-contents";
import { Index, Show } from "solid-js";
import { formatCount, plural } from "../../format/quantity.ts";
import { Card } from "../../ui/card.tsx";

type Day = RelayStats["events_per_day"][number];

function dayLabel({ day }: Day): string {
  return new Date(day).toLocaleDateString("en", {
    month: "short",
    day: "numeric",
    timeZone: "UTC",
  });
}

/** The smallest round number that holds the highest bar and whose half is whole. */
function axisTop(highest: number): number {
  const magnitude = 10 ** Math.floor(Math.log10(Math.max(highest, 1)));
  const step = [2, 4, 6, 8].find((multiple) => multiple * magnitude >= highest) ?? 10;
  return step * magnitude;
}

export function DailyChart(props: { days: Day[] }) {
  const total = () => props.days.reduce((sum, { count }) => sum + count, 0);
  const top = () => axisTop(Math.max(...props.days.map(({ count }) => count)));
  return (
    <Card title="Items each day" description={`${plural(total(), "item")} in the last 30 days`}>
      <div
        aria-hidden="true"
        class="mt-2 grid grid-cols-[auto_1fr] gap-x-3 text-muted text-xs tabular-nums"
      >
        <div class="-my-2 flex flex-col justify-between text-right">
          <Index each={[top(), top() / 2, 0]}>{(mark) => <span>{formatCount(mark())}</span>}</Index>
        </div>
        <div class="relative flex h-44 min-w-0 border-y">
          <div class="absolute inset-x-0 top-1/2 border-t" />
          <Index each={props.days}>
            {(day, index) => <Bar day={day()} top={top()} late={index > props.days.length / 2} />}
          </Index>
          <Show when={total() === 0}>
            <p class="absolute inset-x-0 top-1/4 -translate-y-1/2 text-center text-sm">
              Quiet so far. Posts will show up here.
            </p>
          </Show>
        </div>
        <div class="col-start-2 mt-2 flex justify-between">
          <Index each={[0, 10, 19, 29].flatMap((index) => props.days[index] ?? [])}>
            {(day) => <span>{dayLabel(day())}</span>}
          </Index>
        </div>
      </div>
      <ul aria-label="Items each day" class="sr-only">
        <Index each={props.days}>
          {(day) => (
            <li>
              {dayLabel(day())}: {day().count}
            </li>
          )}
        </Index>
      </ul>
    </Card>
  );
}

function Bar(props: { day: Day; top: number; late: boolean }) {
  return (
    <div class="group relative flex min-w-0 flex-1 items-end px-px hover:bg-subtle/70 sm:px-[3px]">
      <div
        class="w-full rounded-t-[3px] bg-accent/85 group-hover:bg-accent"
        classList={{ "min-h-0.5": props.day.count > 0 }}
        style={{ height: `${(100 * props.day.count) / props.top}%` }}
      />
      <p
        class="pointer-events-none absolute top-1 z-10 hidden whitespace-nowrap rounded-lg bg-ink px-2.5 py-1.5 text-card shadow-lg group-hover:block"
        classList={{ "right-full mr-1": props.late, "left-full ml-1": !props.late }}
      >
        {dayLabel(props.day)} · <b class="font-semibold">{plural(props.day.count, "item")}</b>
      </p>
    </div>
  );
}
