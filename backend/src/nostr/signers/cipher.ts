import * as nip04 from "nostr-tools/nip04";
import * as nip44 from "nostr-tools/nip44";

export type Encryption = "nip44_v2" | "nip04";

export interface Cipher {
  encrypt(scheme: Encryption, plaintext: string): string;
  /** Reads either scheme, whichever was asked for. Undefined if it cannot be read. */
  decrypt(payload: string): string | undefined;
}

/** NIP-44 and NIP-04 between two keys, under the names that NIP-47 gives them. */
export function createCipher(secretKey: Uint8Array, peer: string): Cipher {
  const conversationKey = nip44.getConversationKey(secretKey, peer);
  return {
    encrypt: (scheme, plaintext) =>
      scheme === "nip04"
        ? nip04.encrypt(secretKey, peer, plaintext)
        : nip44.encrypt(plaintext, conversationKey),
    decrypt(payload) {
      try {
        return payload.includes("?iv=")
          ? nip04.decrypt(secretKey, peer, payload)
          : nip44.decrypt(payload, conversationKey);
      } catch {
        return undefined;
      }
    },
  };
}
