import type { Identity } from "@moorage/spec/tenant";
import { Navigate, useLocation } from "@solidjs/router";
import { useQuery } from "@tanstack/solid-query";
import { createMemo, lazy, type ParentProps, Show } from "solid-js";
import { api } from "../api/client.ts";
import { Loaded } from "../ui/states.tsx";
import { session, setSession } from "./session.ts";
import { signInPath } from "./sign-in-path.ts";
import { signOutReason } from "./sign-out.ts";
import { signerWait } from "./signer-wait.ts";

const SignerPrompt = lazy(() => import("./signer-prompt.tsx"));

/** What was stored may be out of date: admins change, and a visitor is not a tenant yet. */
async function confirmSession(): Promise<Identity> {
  const identity = await api.get<Identity>("/identity");
  await api.post("/tenants");
  const current = session();
  if (current?.pubkey === identity.pubkey) setSession({ ...current, ...identity, is_tenant: true });
  return identity;
}

function ConfirmedSession(props: ParentProps<{ pubkey: string }>) {
  const confirmation = useQuery(() => ({
    queryKey: ["session", props.pubkey],
    queryFn: confirmSession,
    staleTime: Number.POSITIVE_INFINITY,
  }));
  return (
    <>
      <Show
        when={session()?.is_tenant}
        fallback={<Loaded query={confirmation}>{() => null}</Loaded>}
      >
        {props.children}
      </Show>
      <Show when={signerWait()}>
        {/* The attribute keeps it usable above an open dialog. */}
        <div
          data-kb-top-layer
          class="pointer-events-auto fixed bottom-4 left-4 z-50 max-w-[calc(100%-2rem)] rounded-xl shadow-lg sm:max-w-md"
        >
          <SignerPrompt />
        </div>
      </Show>
    </>
  );
}

/** Sends a guest to sign in and back. Its children start afresh when the identity changes. */
export function RequireSession(props: ParentProps) {
  const location = useLocation();
  const identity = createMemo(session, undefined, {
    equals: (a, b) => a?.pubkey === b?.pubkey && a?.is_admin === b?.is_admin,
  });
  const arrivedSignedIn = session() !== undefined;
  // Whoever signs in after a deliberate sign-out has no use for the last person's page.
  const wayBack = () =>
    arrivedSignedIn && !signOutReason() ? undefined : location.pathname + location.search;
  return (
    <Show when={identity()} keyed fallback={<Navigate href={signInPath(wayBack())} />}>
      {({ pubkey }) => <ConfirmedSession pubkey={pubkey}>{props.children}</ConfirmedSession>}
    </Show>
  );
}
