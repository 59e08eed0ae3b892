import { npubEncode } from "nostr-tools/nip19";
import { knownProfile } from "./profiles.ts";

/** By part of a name, or by the start of a key: a few letters occur inside most keys by chance. */
export function matchesPerson(pubkey: string, search: string): boolean {
  const wanted = search.trim().toLowerCase();
  if (wanted === "" || knownProfile(pubkey)?.name?.toLowerCase().includes(wanted)) return true;
  if (wanted.startsWith("npub")) return npubEncode(pubkey).startsWith(wanted);
  return wanted.length >= 6 && pubkey.startsWith(wanted);
}
