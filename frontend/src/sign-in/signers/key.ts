import { decrypt, getConversationKey } from "nostr-tools/nip44";
import { finalizeEvent, getPublicKey } from "nostr-tools/pure";
import { bytesToHex, hexToBytes } from "nostr-tools/utils";
import type { KeyCredential, Signer } from "./signer.ts";

export function keySigner(credential: KeyCredential): Signer {
  const secret = hexToBytes(credential.secret);
  return {
    signEvent: async (template) => finalizeEvent(template, secret),
    nip44Decrypt: async (sender, ciphertext) =>
      decrypt(ciphertext, getConversationKey(secret, sender)),
  };
}

export function keyCredential(secret: Uint8Array): KeyCredential {
  try {
    getPublicKey(secret);
  } catch {
    throw new Error("That is not a valid secret key.");
  }
  return { type: "key", secret: bytesToHex(secret) };
}
