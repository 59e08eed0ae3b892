import { createEffect, ErrorBoundary, lazy, type ParentProps, Show } from "solid-js";
import { useSite } from "../api/site.ts";
import { pageTitle } from "../ui/document-title.ts";
import { Failed } from "../ui/states.tsx";
import { Toasts } from "../ui/toast.tsx";

const SandboxStrip = lazy(() => import("../sandbox/sandbox-strip.tsx"));

/**
 * What surrounds every page. There is no Suspense here on purpose: reading a query's data would
 * blank the whole page, so each view draws its own loading state.
 */
export function Root(props: ParentProps) {
  const site = useSite();
  createEffect(() => {
    const title = [pageTitle(), site.data?.platform_name].filter(Boolean).join(" · ");
    if (title) document.title = title;
  });
  return (
    <div class="flex min-h-dvh flex-col">
      <ErrorBoundary fallback={(error) => <Crashed error={error} />}>
        <Show when={site.data?.sandbox}>
          <SandboxStrip />
        </Show>
        {props.children}
      </ErrorBoundary>
      <Toasts />
    </div>
  );
}

/** Most often a page's script is gone after an upgrade, which a reload cures. */
function Crashed(props: { error: unknown }) {
  console.error(props.error);
  return (
    <main class="m-auto">
      <Failed
        error="The connection dropped, or the dashboard was updated while this page was open."
        onRetry={() => location.reload()}
      />
    </main>
  );
}
