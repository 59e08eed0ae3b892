import { decrypt, getConversationKey } from "nostr-tools/nip44";
import { finalizeEvent } from "nostr-tools/pure";
import { bytesToHex, hexToBytes } from "nostr-tools/utils";
import type { Connection, KeyCredential, Signer } from "./signer.ts";

export function keySigner(credential: KeyCredential): Signer {
  const secret = hexToBytes(credential.secret);
  return {
    signEvent: async (template) => finalizeEvent(template, secret),
    nip44Decrypt: async (sender, ciphertext) =>
      decrypt(ciphertext, getConversationKey(secret, sender)),
  };
}

export function connectKey(secret: Uint8Array): Connection {
  const credential: KeyCredential = { type: "key", secret: bytesToHex(secret) };
  return { signer: keySigner(credential), credential };
}
