import { distinctRelays } from "../relay-client/relay-url.ts";
import { readPeerKey, readSecretKey } from "../signers/read-keys.ts";

export interface NwcConnection {
  walletPubkey: string;
  relays: string[];
  /** A function, so that logging or serialising a connection cannot reveal it. */
  secretKey(): Uint8Array;
}

const NWC_URL = /^nostr\+?walletconnect:(?:\/\/)?([^/?]*)\/?(?:\?(.*))?$/is;
const MAX_LENGTH = 4096;
const MAX_RELAYS = 5;

/** The connection in a NIP-47 URL, or a sentence about what is wrong that never quotes it. */
export function parseNwcUrl(text: string): NwcConnection | string {
  if (text.length > MAX_LENGTH) return "The wallet connection is too long to be one.";
  // Pasted from an email or a terminal, it may have been wrapped.
  const match = NWC_URL.exec(text.replace(/\s+/g, ""));
  if (!match) return "A wallet connection starts with nostr+walletconnect://.";
  const walletPubkey = readPeerKey(match[1] ?? "");
  if (!walletPubkey) return "The wallet connection does not hold a valid wallet key.";
  const params = new URLSearchParams(match[2]);
  const relays = distinctRelays(params.getAll("relay"), MAX_RELAYS);
  if (relays.length === 0) return "The wallet connection does not name a wss:// relay.";
  const secretKey = readSecretKey(params.get("secret") ?? "");
  if (!secretKey) return "The wallet connection does not hold a valid secret. Copy all of it.";
  return { walletPubkey, relays, secretKey: () => secretKey };
}
