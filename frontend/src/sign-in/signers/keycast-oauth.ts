import { SIGN_IN_PATH } from "../sign-in-path.ts";
import { stored } from "../stored.ts";
import { endpoint, postJson } from "./post-json.ts";
import { type KeycastCredential, SignInEnded } from "./signer.ts";

/** Keycast's narrower policies cannot sign the kind that NIP-98 uses. */
const SCOPE = "policy:full";

export type KeycastClient = Pick<KeycastCredential, "server" | "client_id">;
export type KeycastGrant = Omit<KeycastCredential, "pubkey">;

export interface Authorization extends KeycastClient {
  verifier: string;
  state: string;
  wanted: string;
}

interface Tokens {
  access_token: string;
  refresh_token: string;
  expires_in: number;
  error: string;
  error_description: string;
}

const pending = stored<Authorization>("keycast", () => sessionStorage);

function base64url(bytes: Uint8Array): string {
  const base64 = btoa(String.fromCharCode(...bytes));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function randomText(): string {
  return base64url(crypto.getRandomValues(new Uint8Array(32)));
}

/** Keycast appends "?code=" to this as it is, so it can carry no query of ours. */
function redirectUri(): string {
  return `${location.origin}${SIGN_IN_PATH}/keycast`;
}

/** The address that starts the authorization code flow with PKCE (RFC 7636). */
export async function beginAuthorization(client: KeycastClient, wanted: string): Promise<string> {
  const verifier = randomText();
  const state = randomText();
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(verifier));
  pending.write({ ...client, verifier, state, wanted });
  const query = new URLSearchParams({
    response_type: "code",
    client_id: client.client_id,
    redirect_uri: redirectUri(),
    scope: SCOPE,
    state,
    code_challenge: base64url(new Uint8Array(digest)),
    code_challenge_method: "S256",
  });
  return endpoint(client.server, `/api/oauth/authorize?${query}`);
}

export function takeAuthorization(): Authorization | undefined {
  const authorization = pending.read();
  pending.write(undefined);
  return authorization;
}

async function requestTokens(
  { server, client_id }: KeycastClient,
  grant: Record<string, string>,
): Promise<KeycastGrant> {
  const url = endpoint(server, "/api/oauth/token");
  const { status, body } = await postJson<Tokens>(url, { ...grant, client_id });
  if (!body.access_token) {
    const message = `Keycast refused the sign-in: ${body.error_description ?? body.error ?? status}`;
    throw status === 400 || status === 401 ? new SignInEnded(message) : new Error(message);
  }
  return {
    type: "keycast",
    server,
    client_id,
    access_token: body.access_token,
    refresh_token: body.refresh_token ?? grant.refresh_token,
    expires_at: body.expires_in ? Date.now() + body.expires_in * 1000 : undefined,
  };
}

export async function exchangeCode(
  authorization: Authorization | undefined,
  callback: URLSearchParams,
): Promise<KeycastGrant> {
  const error = callback.get("error");
  if (error === "access_denied") throw new Error("You did not allow the sign-in at Keycast.");
  if (error) throw new Error("Keycast could not sign you in.");

  // Some versions do not return the state. PKCE ties the code to this tab all the same.
  const code = callback.get("code");
  const state = callback.get("state") ?? authorization?.state;
  if (!authorization || !code || state !== authorization.state) {
    throw new Error("This sign-in was not started in this tab, or has been used already.");
  }
  return requestTokens(authorization, {
    grant_type: "authorization_code",
    code,
    redirect_uri: redirectUri(),
    code_verifier: authorization.verifier,
  });
}

export async function refreshGrant(grant: KeycastGrant): Promise<KeycastGrant> {
  if (!grant.refresh_token) throw new SignInEnded("Keycast's permission has run out.");
  return requestTokens(grant, { grant_type: "refresh_token", refresh_token: grant.refresh_token });
}
