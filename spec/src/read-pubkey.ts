import { decode } from "nostr-tools/nip19";

export type ReadPubkey = { pubkey: string } | { problem: string };

/** Emails and chat apps wrap a long key, and slip invisible characters into it. */
function unwrapped(pasted: string): string {
  return pasted.replace(/[\s\p{Cf}]/gu, "").toLowerCase();
}

/** A public key as people paste one. The problem never repeats the text, which may be a secret. */
export function readPubkey(pasted: string): ReadPubkey {
  const text = unwrapped(pasted).replace(/^(?:@|nostr:(?:\/\/)?)/, "");
  if (/^[0-9a-f]{64}$/.test(text)) return { pubkey: text };
  if (/^(nsec|ncryptsec)1/.test(text)) {
    return { problem: "is a secret key. Keep it private, and give the public key (npub) instead" };
  }
  const pubkey = decodeBech32(text);
  return pubkey?.length === 64 ? { pubkey } : { problem: "must be an npub or 64 hex digits" };
}

function decodeBech32(text: string): string | undefined {
  try {
    const decoded = decode(text);
    if (decoded.type === "npub") return decoded.data;
    return decoded.type === "nprofile" ? decoded.data.pubkey : undefined;
  } catch {
    return undefined;
  }
}
