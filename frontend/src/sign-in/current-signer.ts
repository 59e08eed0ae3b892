import { session } from "./session.ts";
import { signOut } from "./sign-out.ts";
import type { Credential, Signer } from "./signers/signer.ts";
import { loadCredential } from "./vault.ts";

let current: { pubkey: string; signer: Signer } | undefined;

/** Each kind of signer loads only its own code. */
async function restore(credential: Credential): Promise<Signer> {
  switch (credential.type) {
    case "extension":
      return (await import("./signers/extension.ts")).extensionSigner;
    case "key":
      return (await import("./signers/key.ts")).keySigner(credential);
    default:
      throw new Error("unknown");
  }
}

export async function currentSigner(pubkey: string): Promise<Signer> {
  if (current?.pubkey === pubkey) return current.signer;
  const credential = await loadCredential();
  if (!credential) {
    if (session()?.pubkey === pubkey) await signOut();
    throw new Error("Your sign-in has ended. Sign in again.");
  }
  current = { pubkey, signer: await restore(credential) };
  return current.signer;
}

export function replaceSigner(next?: { pubkey: string; signer: Signer }): void {
  if (current?.signer !== next?.signer) current?.signer.close?.();
  current = next;
}
