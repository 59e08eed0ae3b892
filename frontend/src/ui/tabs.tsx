import { useLocation } from "@solidjs/router";
import { createEffect, createMemo, Index, Show } from "solid-js";
import { Badge } from "./badge.tsx";

/** With `end`, a tab is current only at its own address and not below it. */
export type Tab = { href: string; label: string; end?: boolean; count?: number };

export function Tabs(props: { label: string; tabs: Tab[] }) {
  return (
    <nav
      aria-label={props.label}
      class="relative -mx-4 flex overflow-x-auto px-4 shadow-[inset_0_-1px_var(--color-line)] [scrollbar-width:none] sm:mx-0 sm:px-0 print:hidden"
    >
      <Index each={props.tabs}>{(tab) => <TabLink {...tab()} />}</Index>
    </nav>
  );
}

function TabLink(props: Tab) {
  const location = useLocation();
  const current = createMemo(
    () =>
      location.pathname === props.href ||
      (!props.end && location.pathname.startsWith(`${props.href}/`)),
  );
  let link: HTMLAnchorElement | undefined;
  // On a phone the row scrolls sideways, and the current tab may be off the screen.
  createEffect(() => {
    if (current()) link?.parentElement?.scrollTo({ left: link.offsetLeft - 120 });
  });
  return (
    <a
      ref={link}
      href={props.href}
      aria-current={current() ? "page" : undefined}
      class="flex h-10 shrink-0 items-center gap-2 border-transparent border-b-2 px-3 font-medium text-muted hover:text-ink focus-visible:-outline-offset-2 aria-[current]:border-accent aria-[current]:text-ink"
    >
      {props.label}
      <Show when={props.count}>
        <Badge tone="warn">{props.count}</Badge>
      </Show>
    </a>
  );
}
