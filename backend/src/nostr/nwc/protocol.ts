import * as nip04 from "nostr-tools/nip04";
import * as nip44 from "nostr-tools/nip44";

export const INFO_KIND = 13194;
export const REQUEST_KIND = 23194;
export const RESPONSE_KIND = 23195;

export type Encryption = "nip44_v2" | "nip04";

export interface Cipher {
  encrypt(scheme: Encryption, plaintext: string): string;
  /** Reads either scheme, whichever was asked for. Undefined if it cannot be read. */
  decrypt(payload: string): string | undefined;
}

/** NIP-47's two encryptions, between one client and one wallet. */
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
