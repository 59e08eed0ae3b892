import type { EventTemplate, NostrEvent } from "nostr-tools/core";

/** A key, held here or elsewhere. One held elsewhere rejects, in bounded time, while it is away. */
export interface Signer {
  pubkey(): Promise<string>;
  sign(template: EventTemplate): Promise<NostrEvent>;
  /** NIP-44. */
  encrypt(recipient: string, plaintext: string): Promise<string>;
  close(): void;
}
