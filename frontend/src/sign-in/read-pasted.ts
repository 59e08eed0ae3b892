import { decode } from "nostr-tools/nip19";
import type { BunkerPointer } from "nostr-tools/nip46";
import { hexToBytes } from "nostr-tools/utils";

export type Pasted =
  | { type: "key"; secret: Uint8Array }
  | { type: "encrypted-key"; ncryptsec: string }
  | { type: "bunker"; link: BunkerPointer }
  | { type: "problem"; message: string };

const HEX_KEY = /^[0-9a-f]{64}$/;

const MISTAKES: [RegExp, string][] = [
  [/^$/, "Paste a secret key or a bunker:// link."],
  [
    /^(npub|nprofile)1/,
    "That is a public key. Signing in takes the secret one, starting with nsec.",
  ],
  [/^nsec1/, "That secret key is incomplete or mistyped. Copy it again."],
  [/^nostrconnect:/, "That link goes into your signer app. Paste the app's bunker:// link here."],
  [
    /^nostr\+walletconnect:/,
    "That link connects a wallet. Sign in first, then add it under Billing.",
  ],
];

function problem(message: string): Pasted {
  return { type: "problem", message };
}

function readBunkerLink(text: string): Pasted {
  const [, key = "", query = ""] = /^bunker:\/\/([^/?]*)\/?(?:\?(.*))?$/i.exec(text) ?? [];
  const pubkey = key.toLowerCase();
  if (!HEX_KEY.test(pubkey)) return problem("That bunker link is incomplete. Copy it again.");
  // A "+" in a base64 secret is no space.
  const parameters = new URLSearchParams(query.replaceAll("+", "%2B"));
  const relays = parameters
    .getAll("relay")
    .filter((relay) => /^wss?:\/\//i.test(relay) && URL.canParse(relay));
  if (relays.length === 0) return problem("That bunker link names no relay. Copy all of it.");
  return { type: "bunker", link: { pubkey, relays, secret: parameters.get("secret") } };
}

function decodeNsec(text: string): Uint8Array | undefined {
  try {
    const decoded = decode(text);
    return decoded.type === "nsec" ? decoded.data : undefined;
  } catch {
    return undefined;
  }
}

/** Works out what was pasted. A problem never repeats the text, which may be a secret. */
export function readPasted(pasted: string): Pasted {
  // An encrypted key may come with the rest of its backup file.
  const ncryptsec = /ncryptsec1[a-z0-9]{152}/i.exec(pasted.replace(/\s/g, ""))?.[0];
  if (ncryptsec) return { type: "encrypted-key", ncryptsec: ncryptsec.toLowerCase() };

  const text = pasted.replace(/\s/g, "").replace(/^["'“‘]|["'”’]$/g, "");
  if (/^bunker:/i.test(text)) return readBunkerLink(text);

  const key = text.toLowerCase().replace(/^nostr:/, "");
  const secret = HEX_KEY.test(key) ? hexToBytes(key) : decodeNsec(key);
  if (secret) return { type: "key", secret };
  if (key.includes("ncryptsec1")) {
    return problem("That encrypted key is incomplete. Copy it again.");
  }
  const mistake = MISTAKES.find(([pattern]) => pattern.test(key));
  return problem(
    mistake?.[1] ?? "That is not a secret key (nsec or ncryptsec) or a bunker:// link.",
  );
}
