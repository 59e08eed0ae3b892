import type { LucideIcon } from "lucide-solid";
import Warning from "lucide-solid/icons/triangle-exclamation-point";
import { type Accessor, Index, type JSX, Match, Show, Switch } from "solid-js";
import { Dynamic } from "solid-js/web";
import { errorMessage } from "../api/api-error.ts";
import { Button } from "./button.tsx";

export function Loading(props: { rows?: number }) {
  return (
    <div
      role="status"
      aria-label="Loading"
      class="flex flex-col gap-3 p-5 motion-safe:animate-pulse"
    >
      <Index each={Array.from({ length: props.rows ?? 3 })}>
        {() => <div class="h-5 rounded-md bg-line/70 last:w-2/3" />}
      </Index>
    </div>
  );
}

type EmptyProps = { icon: LucideIcon; title: string; action?: JSX.Element; children?: JSX.Element };

export function Empty(props: EmptyProps) {
  return (
    <div class="flex flex-col items-center px-5 py-12 text-center">
      <span class="mb-4 flex size-11 items-center justify-center rounded-xl border bg-subtle/60 text-muted">
        <Dynamic component={props.icon} class="size-5" />
      </span>
      <p class="font-semibold text-[15px]">{props.title}</p>
      <p class="mt-1 w-full max-w-sm text-muted">{props.children}</p>
      <div class="not-empty:mt-5">{props.action}</div>
    </div>
  );
}

export function Failed(props: { error: unknown; onRetry?: () => unknown }) {
  const retry = (
    <Show when={props.onRetry}>
      <Button onClick={() => props.onRetry?.()}>Try again</Button>
    </Show>
  );
  return (
    <div role="alert">
      <Empty icon={Warning} title="This could not be loaded" action={retry}>
        {errorMessage(props.error)}
      </Empty>
    </div>
  );
}

type LoadedProps<Data> = {
  query: { data: Data | undefined; error: unknown; refetch: () => unknown };
  rows?: number;
  children: (data: Accessor<NonNullable<Data>>) => JSX.Element;
};

/** A query's three states. Data already on the screen stays when a refresh fails. */
export function Loaded<Data>(props: LoadedProps<Data>) {
  return (
    <Switch fallback={<Loading rows={props.rows} />}>
      <Match when={props.query.data}>{(data) => props.children(data)}</Match>
      <Match when={props.query.error}>
        <Failed error={props.query.error} onRetry={() => props.query.refetch()} />
      </Match>
    </Switch>
  );
}
