import type { NostrEvent } from "nostr-tools/core";
import { loadCredential, saveCredential } from "../vault.ts";
import { type KeycastGrant, refreshGrant } from "./keycast-oauth.ts";
import { type Answer, endpoint, postJson } from "./post-json.ts";
import { type KeycastCredential, type Signer, SignInEnded } from "./signer.ts";

const EXPIRY_MARGIN_MS = 60_000;

interface Reply<Result> {
  result: Result;
  error: string;
}

function send<Result>(grant: KeycastGrant, method: string, params: unknown[]) {
  const headers = { Authorization: `Bearer ${grant.access_token}` };
  return postJson<Reply<Result>>(endpoint(grant.server, "/api/nostr"), { method, params }, headers);
}

function resultOf<Result>({ status, body }: Answer<Reply<Result>>): Result {
  if (body.result !== undefined) return body.result;
  const message = `Keycast did not sign: ${body.error ?? `HTTP ${status}`}`;
  throw status === 401 ? new SignInEnded(message) : new Error(message);
}

/** A refresh token works once, so tabs take turns, and a later one uses what the first saved. */
function renew(stale: KeycastCredential): Promise<KeycastCredential> {
  return navigator.locks.request("moorage.keycast", async () => {
    const saved = await loadCredential();
    const isSameAccount = saved?.type === "keycast" && saved.pubkey === stale.pubkey;
    if (isSameAccount && saved.access_token !== stale.access_token) return saved;

    const renewed = { ...(await refreshGrant(stale)), pubkey: stale.pubkey };
    // Someone who signed out meanwhile stays signed out.
    if ((await loadCredential())?.type === "keycast") await saveCredential(renewed);
    return renewed;
  });
}

export function keycastSigner(initial: KeycastCredential): Signer {
  let credential = initial;

  async function call<Result>(method: string, params: unknown[]): Promise<Result> {
    const lifeLeft = (credential.expires_at ?? Number.POSITIVE_INFINITY) - Date.now();
    if (lifeLeft > EXPIRY_MARGIN_MS || !credential.refresh_token) {
      const answer = await send<Result>(credential, method, params);
      if (answer.status !== 401) return resultOf(answer);
    }
    credential = await renew(credential);
    return resultOf(await send<Result>(credential, method, params));
  }

  return {
    // Keycast reads the event as a whole unsigned event, and refuses one without its pubkey.
    signEvent: (template) =>
      call<NostrEvent>("sign_event", [{ ...template, pubkey: initial.pubkey }]),
    nip44Decrypt: (sender, ciphertext) => call<string>("nip44_decrypt", [sender, ciphertext]),
  };
}

export async function connectKeycast(grant: KeycastGrant): Promise<KeycastCredential> {
  return { ...grant, pubkey: resultOf(await send<string>(grant, "get_public_key", [])) };
}
