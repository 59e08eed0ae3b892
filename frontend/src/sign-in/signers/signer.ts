import type { EventTemplate, NostrEvent } from "nostr-tools/core";

/** Every way of signing in ends in one of these. */
export interface Signer {
  signEvent(template: EventTemplate): Promise<NostrEvent>;
  /** For the sandbox's inbox, which opens NIP-17 messages. */
  nip44Decrypt(sender: string, ciphertext: string): Promise<string>;
}

/** The signer will never sign for this browser again, so only signing in anew helps. */
export class SignInEnded extends Error {}

export interface KeyCredential {
  type: "key";
  secret: string;
}

export interface RemoteCredential {
  type: "remote";
  client_secret: string;
  signer_pubkey: string;
  relays: string[];
}

export interface KeycastCredential {
  type: "keycast";
  server: string;
  client_id: string;
  pubkey: string;
  access_token: string;
  refresh_token: string | undefined;
  /** In milliseconds. */
  expires_at: number | undefined;
}

/** What a way of signing in leaves behind: all that it takes to make its signer. */
export type Credential =
  { type: "extension" } | KeyCredential | RemoteCredential | KeycastCredential;
