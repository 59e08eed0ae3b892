import { storedHeader } from "./auth-header.ts";
import { setSession } from "./session.ts";
import { eraseCredential } from "./vault.ts";

/** Clears everything that signing in left in this browser. */
export async function signOut(): Promise<void> {
  await eraseCredential();
  storedHeader.write(undefined);
  setSession(undefined);
  (await import("./current-signer.ts")).replaceSigner();
}
