import * as nip44 from "nostr-tools/nip44";
import { finalizeEvent, getPublicKey } from "nostr-tools/pure";
import type { Signer } from "./signer.ts";

export function localSigner(secretKey: Uint8Array): Signer {
  const pubkey = getPublicKey(secretKey);
  return {
    pubkey: async () => pubkey,
    sign: async (template) => finalizeEvent({ ...template }, secretKey),
    encrypt: async (recipient, plaintext) =>
      nip44.encrypt(plaintext, nip44.getConversationKey(secretKey, recipient)),
    close() {},
  };
}
