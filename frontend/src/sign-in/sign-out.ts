import { createSignal } from "solid-js";
import { storedHeader } from "./auth-header.ts";
import { setSession } from "./session.ts";
import { eraseCredential, loadCredential } from "./vault.ts";

/** Why the user was signed out without asking, for the sign-in page to say. */
export const [signOutReason, setSignOutReason] = createSignal<string>();

/** Clears everything that signing in left in this browser. */
export async function signOut(reason?: string): Promise<void> {
  const credential = await loadCredential();
  await eraseCredential();
  storedHeader.write(undefined);
  setSignOutReason(reason);
  setSession(undefined);
  if (credential?.type === "remote") (await import("./signers/remote.ts")).logOut(credential);
}
