import { decrypt } from "nostr-tools/nip49";
import { distinctRelays } from "../relay-client/relay-url.ts";
import { readPeerKey, readSecretKey } from "./read-keys.ts";

export interface BunkerAddress {
  /** The remote signer's own key, which need not be the one that it signs with. */
  signerPubkey: string;
  relays: string[];
  secret: string;
}

export type SignerSecret =
  | { form: "key"; secretKey: Uint8Array }
  | ({ form: "bunker" } & BunkerAddress)
  | { form: "noorsigner"; socketPath: string };

const MAX_BUNKER_RELAYS = 8;

function parseBunker(text: string): SignerSecret | string {
  const [, key = "", query] = /^bunker:\/\/([^/?]*)\/?(?:\?(.*))?$/i.exec(text) ?? [];
  const signerPubkey = readPeerKey(key);
  if (!signerPubkey) return "is a bunker:// URL without a valid key";
  // A secret may be base64, whose plus signs are not spaces.
  const params = new URLSearchParams(query?.replaceAll("+", "%2B"));
  const relays = distinctRelays(params.getAll("relay"), MAX_BUNKER_RELAYS);
  if (relays.length === 0) return "is a bunker:// URL without a relay";
  return { form: "bunker", signerPubkey, relays, secret: params.get("secret") ?? "" };
}

function unlock(ncryptsec: string, password: string | undefined): SignerSecret | string {
  if (password === undefined) return "is an ncryptsec, which needs its password";
  try {
    return { form: "key", secretKey: decrypt(ncryptsec.toLowerCase(), password) };
  } catch {
    return "is an ncryptsec that the password does not open";
  }
}

/** Where a key is, or the rest of a sentence about the setting that never quotes it. */
export function parseSignerSecret(given: string, password?: string): SignerSecret | string {
  const text = given.trim();
  if (/^bunker:/i.test(text)) return parseBunker(text);
  if (/^ncryptsec1/i.test(text)) return unlock(text, password);
  if (/^noorsigner:/i.test(text)) {
    const socketPath = text.replace(/^noorsigner:(\/\/)?/i, "").trim();
    return socketPath
      ? { form: "noorsigner", socketPath }
      : "lacks the path of NoorSigner's socket";
  }
  const secretKey = readSecretKey(text);
  if (secretKey) return { form: "key", secretKey };
  return "must be 64 hex digits, an nsec, an ncryptsec, a bunker:// URL or noorsigner:<socket path>";
}
