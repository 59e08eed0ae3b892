import ArrowLeft from "lucide-solid/icons/arrow-left";
import { type JSX, Show } from "solid-js";
import { useDocumentTitle } from "./document-title.ts";

type Props = {
  title: string;
  description?: JSX.Element;
  actions?: JSX.Element;
  back?: { href: string; label: string };
  /** A picture beside the title. */
  icon?: JSX.Element;
  narrow?: boolean;
  children?: JSX.Element;
};

export function Page(props: Props) {
  useDocumentTitle(() => props.title);
  return (
    <div class="page-width pt-6 pb-16 sm:pt-8">
      <div classList={{ "mx-auto max-w-3xl": props.narrow }}>
        <Show when={props.back}>
          {(back) => (
            <a
              href={back().href}
              class="mb-4 inline-flex items-center gap-1.5 rounded text-muted hover:text-ink print:hidden"
            >
              <ArrowLeft class="size-4" />
              {back().label}
            </a>
          )}
        </Show>
        <div class="mb-6 flex flex-wrap items-center justify-between gap-4">
          <div class="flex min-w-0 flex-1 basis-56 items-center gap-4">
            {props.icon}
            <div class="min-w-0">
              <h1 class="line-clamp-2 font-semibold text-2xl tracking-tight">{props.title}</h1>
              <div class="text-muted not-empty:mt-1">{props.description}</div>
            </div>
          </div>
          <div class="flex flex-wrap items-center gap-2 empty:hidden print:hidden">
            {props.actions}
          </div>
        </div>
        <div class="flex flex-col gap-6">{props.children}</div>
      </div>
    </div>
  );
}
