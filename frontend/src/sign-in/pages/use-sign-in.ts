import { useSearchParams } from "@solidjs/router";
import { createAction } from "../../ui/action.ts";
import { signIn } from "../sign-in.ts";
import { needsTenant, wantedPath } from "../sign-in-path.ts";
import type { Credential } from "../signers/signer.ts";

/** The page that the visitor was on their way to. */
export function useWanted(): () => string {
  const [search] = useSearchParams();
  return () => wantedPath(search.next);
}

/** One way of signing in, with its progress and failure. The layout moves on when it succeeds. */
export function useSignIn(connect: () => Credential | Promise<Credential>, fields?: string[]) {
  const wanted = useWanted();
  return createAction(async () => signIn(await connect(), needsTenant(wanted())), fields);
}
