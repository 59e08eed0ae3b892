import type { NostrEvent } from "nostr-tools/core";
import { PrivateDirectMessage, Seal } from "nostr-tools/kinds";
import { getEventHash, verifyEvent } from "nostr-tools/pure";
import type { Signer } from "../sign-in/signers/signer.ts";

export interface Message {
  id: string;
  sender: string;
  text: string;
  created_at: number;
}

/** Opens a NIP-17 gift wrap. The seal's signature is the only proof of who wrote the message. */
export async function unwrapMessage(
  wrap: NostrEvent,
  signer: Pick<Signer, "nip44Decrypt">,
): Promise<Message | undefined> {
  const seal: NostrEvent = JSON.parse(await signer.nip44Decrypt(wrap.pubkey, wrap.content));
  if (seal.kind !== Seal || !verifyEvent(seal)) return undefined;
  const rumor: NostrEvent = JSON.parse(await signer.nip44Decrypt(seal.pubkey, seal.content));
  if (rumor.kind !== PrivateDirectMessage || rumor.pubkey !== seal.pubkey) return undefined;
  return {
    id: getEventHash(rumor),
    sender: rumor.pubkey,
    text: rumor.content,
    created_at: rumor.created_at,
  };
}
