import { Navigate, useLocation } from "@solidjs/router";
import { type ParentProps, Show } from "solid-js";
import { session } from "./session.ts";
import { signInPath } from "./sign-in-path.ts";

export function RequireSession(props: ParentProps) {
  const location = useLocation();
  return (
    <Show
      when={session()?.pubkey}
      keyed
      fallback={<Navigate href={signInPath(location.pathname + location.search)} />}
    >
      {(_pubkey) => props.children}
    </Show>
  );
}
