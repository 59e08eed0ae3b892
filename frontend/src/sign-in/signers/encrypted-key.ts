import { npubEncode } from "nostr-tools/nip19";
import { decrypt, encrypt } from "nostr-tools/nip49";
import { generateSecretKey, getPublicKey } from "nostr-tools/pure";
import { keyCredential } from "./key.ts";
import type { KeyCredential } from "./signer.ts";

export interface NewKey {
  credential: KeyCredential;
  npub: string;
  ncryptsec: string;
}

/** NIP-49's scrypt holds the page for a moment, so the page first shows that it is busy. */
function afterPaint(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 50));
}

export async function unlockKey(ncryptsec: string, password: string): Promise<KeyCredential> {
  await afterPaint();
  try {
    return keyCredential(decrypt(ncryptsec, password));
  } catch (error) {
    const isDamaged = error instanceof Error && /checksum|letter|version/i.test(error.message);
    throw new Error(
      isDamaged
        ? "That encrypted key is incomplete or mistyped. Copy it again."
        : "That password does not unlock this key.",
    );
  }
}

export async function createKey(password: string): Promise<NewKey> {
  await afterPaint();
  const secret = generateSecretKey();
  return {
    credential: keyCredential(secret),
    npub: npubEncode(getPublicKey(secret)),
    ncryptsec: encrypt(secret, password),
  };
}
