import type { NewKey } from "./signers/encrypted-key.ts";

export function backupName(key: NewKey): string {
  return `nostr-key-${key.npub.slice(5, 13)}.txt`;
}

/** A `data:` address of a text file that explains itself to whoever finds it years later. */
export function backupUrl(key: NewKey): string {
  const lines = [
    "Your Nostr key, locked with your password",
    "",
    key.ncryptsec,
    "",
    `To sign in at ${location.origin}, choose "Open a backup file" and enter your password.`,
    "Other Nostr apps take the long line above, with the same password.",
    "Nobody can reset the password or make this key again, so keep both safe.",
    "",
    `Your public key, which is safe to share: ${key.npub}`,
    "",
  ];
  return `data:text/plain;charset=utf-8,${encodeURIComponent(lines.join("\r\n"))}`;
}
