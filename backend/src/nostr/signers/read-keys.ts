import { ECDH } from "node:crypto";
import { decode } from "nostr-tools/nip19";
import { getPublicKey } from "nostr-tools/pure";

function keyAsHex(text: string, type: "npub" | "nsec"): string | undefined {
  const folded = text
    .trim()
    .toLowerCase()
    .replace(/^nostr:/, "");
  if (/^[0-9a-f]{64}$/.test(folded)) return folded;
  const decoded = decode(folded);
  if (decoded.type === "npub" && type === "npub") return decoded.data;
  if (decoded.type === "nsec" && type === "nsec") return Buffer.from(decoded.data).toString("hex");
  return undefined;
}

// The libraries' errors quote their input, so neither function lets one through.

/** A usable secret key from hex or an nsec. */
export function readSecretKey(text: string): Uint8Array | undefined {
  try {
    const secretKey = Uint8Array.from(Buffer.from(keyAsHex(text, "nsec") ?? "", "hex"));
    getPublicKey(secretKey);
    return secretKey;
  } catch {
    return undefined;
  }
}

/** A public key that can be encrypted to, which half of all 32-byte values cannot. */
export function readPeerKey(text: string): string | undefined {
  try {
    const pubkey = keyAsHex(text, "npub");
    ECDH.convertKey(`02${pubkey ?? ""}`, "secp256k1", "hex");
    return pubkey;
  } catch {
    return undefined;
  }
}
