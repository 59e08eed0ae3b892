import { getPublicKey } from "nostr-tools/pure";
import { bytesToHex, hexToBytes } from "nostr-tools/utils";
import { unlockKey } from "./encrypted-key.ts";
import { type Answer, endpoint, postJson } from "./post-json.ts";
import type { KeyCredential } from "./signer.ts";

/** Noas has renamed its fields once; both spellings are in use. */
interface Account {
  error: string;
  private_key_encrypted: string | null;
  public_key: string | null;
  encryptedPrivateKey: string | null;
  publicKey: string | null;
}

/** Newer servers take a hash, and so never see the password that unlocks the key. */
async function fetchAccount(server: string, username: string, password: string) {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(password));
  const answer = await postJson<Account>(endpoint(server, "/api/v1/auth/signin"), {
    username,
    password_hash: bytesToHex(new Uint8Array(digest)),
  });
  if (answer.status !== 404) return answer;
  return postJson<Account>(endpoint(server, "/signin"), { username, password });
}

function refusal({ status, body }: Answer<Account>): string {
  if (status === 401) return "That username and password do not match.";
  return body.error ?? `The sign-in server failed (HTTP ${status}). Try again in a moment.`;
}

/** `name` is a username, or the NIP-05 address that Noas gives it. */
export async function connectNoas(
  server: string,
  name: string,
  password: string,
): Promise<KeyCredential> {
  const username = name.trim().toLowerCase().replace(/@.*/, "");
  const answer = await fetchAccount(server, username, password);
  if (answer.status !== 200) throw new Error(refusal(answer));

  const { body } = answer;
  const ncryptsec = body.private_key_encrypted ?? body.encryptedPrivateKey;
  if (!ncryptsec) throw new Error("This account has no key yet. Finish setting it up first.");
  const credential = await unlockKey(ncryptsec, password);
  const listed = body.public_key ?? body.publicKey;
  if (listed && listed.toLowerCase() !== getPublicKey(hexToBytes(credential.secret))) {
    throw new Error("The key that the server holds does not belong to this account.");
  }
  return credential;
}
