import type { EventTemplate, NostrEvent } from "nostr-tools/core";

/** Every way of signing in ends in one of these. */
export interface Signer {
  signEvent(template: EventTemplate): Promise<NostrEvent>;
  /** For the sandbox's inbox, which opens NIP-17 messages. */
  nip44Decrypt(sender: string, ciphertext: string): Promise<string>;
  /** Ends the signer's side of the session. It never fails. */
  close?(): void;
}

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
  access_token: string;
  refresh_token: string | undefined;
  expires_at: number | undefined;
}

/** What it takes to make the same signer again after a reload. */
export type Credential =
  { type: "extension" } | KeyCredential | RemoteCredential | KeycastCredential;

export interface Connection {
  signer: Signer;
  credential: Credential;
}
