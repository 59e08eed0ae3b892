import { signOut } from "./sign-out.ts";
import { openSigner } from "./signers/open-signer.ts";
import { type Signer, SignInEnded } from "./signers/signer.ts";
import { loadCredential } from "./vault.ts";

/** Opens the saved credential for one task, so that no secret stays in memory between two. */
export async function withSigner<Result>(task: (signer: Signer) => Promise<Result>) {
  try {
    const credential = await loadCredential();
    if (!credential) throw new SignInEnded("This browser no longer holds your key.");
    return await task(await openSigner(credential));
  } catch (error) {
    if (error instanceof SignInEnded) await signOut("Your sign-in has ended. Sign in again.");
    throw error;
  }
}
