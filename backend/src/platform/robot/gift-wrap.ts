import { randomInt } from "node:crypto";
import type { NostrEvent, UnsignedEvent } from "nostr-tools/core";
import { GiftWrap, Seal } from "nostr-tools/kinds";
import { generateSecretKey } from "nostr-tools/pure";
import { hashEvent } from "../../nostr/event.ts";
import { localSigner } from "../../nostr/signers/local-signer.ts";
import type { Signer } from "../../nostr/signers/signer.ts";

/** NIP-17: each layer is dated up to two days back, which hides when it was sent. */
const BLUR_SECONDS = 2 * 24 * 3600;

/** NIP-59. It is written here because the libraries' versions need the secret key itself. */
export async function giftWrap(
  sender: Signer,
  rumor: UnsignedEvent,
  reader: string,
  now: number,
): Promise<NostrEvent> {
  const layer = async (signer: Signer, kind: number, tags: string[][], inner: object) => {
    const content = await signer.encrypt(reader, JSON.stringify(inner));
    return signer.sign({ kind, tags, content, created_at: now - randomInt(BLUR_SECONDS) });
  };
  const seal = await layer(sender, Seal, [], { ...rumor, id: hashEvent(rumor) });
  return layer(localSigner(generateSecretKey()), GiftWrap, [["p", reader]], seal);
}
