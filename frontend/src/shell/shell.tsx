import { useLocation } from "@solidjs/router";
import { type JSX, type ParentProps, Show } from "solid-js";
import BillingBanner from "../billing/billing-banner.tsx";
import { RequireSession } from "../sign-in/require-session.tsx";
import { session } from "../sign-in/session.ts";
import { needsTenant, signInPath } from "../sign-in/sign-in-path.ts";
import { ButtonLink } from "../ui/button.tsx";
import { Logo } from "./logo.tsx";
import { Navigation } from "./navigation.tsx";

export function PublicShell(props: ParentProps) {
  const location = useLocation();
  const wayBack = () => (needsTenant(location.pathname) ? undefined : location.pathname);
  const way = (
    <Show when={session()} fallback={<ButtonLink href={signInPath(wayBack())}>Sign in</ButtonLink>}>
      <ButtonLink href="/app">Dashboard</ButtonLink>
    </Show>
  );
  return (
    <Frame home="/" header={<div class="ml-auto">{way}</div>}>
      {props.children}
    </Frame>
  );
}

export function SignedInShell(props: ParentProps) {
  return (
    <RequireSession>
      <Frame home="/app" header={<Navigation />}>
        <BillingBanner />
        {props.children}
      </Frame>
    </RequireSession>
  );
}

function Frame(props: ParentProps<{ home: string; header: JSX.Element }>) {
  let main: HTMLElement | undefined;
  return (
    <>
      <header class="border-b bg-card print:hidden">
        <button
          type="button"
          onClick={() => main?.focus()}
          class="fixed top-2 left-2 z-50 rounded-lg bg-card px-3 py-2 font-medium not-focus:sr-only"
        >
          Skip to content
        </button>
        <div class="page-width flex flex-wrap items-center gap-x-6">
          <div class="flex h-14 min-w-0 max-w-56 flex-1 items-center sm:flex-initial">
            <Logo href={props.home} />
          </div>
          {props.header}
        </div>
      </header>
      <main ref={main} tabIndex={-1} class="flex-1 outline-none">
        {props.children}
      </main>
    </>
  );
}
