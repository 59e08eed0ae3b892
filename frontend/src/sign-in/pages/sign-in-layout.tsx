import { Navigate } from "@solidjs/router";
import { type ParentProps, Show } from "solid-js";
import { useSite } from "../../api/site.ts";
import { Logo } from "../../shell/logo.tsx";
import { Loaded } from "../../ui/states.tsx";
import { session } from "../session.ts";
import { useWanted } from "./use-sign-in.ts";

export default function SignInLayout(props: ParentProps) {
  const site = useSite();
  const wanted = useWanted();
  return (
    <Show when={!session()} fallback={<Navigate href={wanted()} />}>
      <header class="page-width flex h-14 items-center">
        <Logo href="/" />
      </header>
      <main class="mx-auto w-full max-w-md px-4 pt-4 pb-16 sm:pt-8">
        <Loaded query={site}>{() => props.children}</Loaded>
      </main>
    </Show>
  );
}
