import { createHash, randomUUID } from "node:crypto";
import { finalizeEvent } from "nostr-tools/pure";
import { newKey } from "../../../backend/test/support/api-client.ts";
import { startJsonServer } from "./json-server.ts";

export const CLIENT_ID = "moorage-test";
const SOCIAL_KINDS = [0, 1, 3, 4, 7, 44, 1059, 9735, 22242];
const INVALID_GRANT = [400, { error: "invalid_grant" }];

/** Keycast's OAuth and signing API: PKCE, policies, and codes and refresh tokens that work once. */
export async function startKeycast() {
  const user = newKey();
  const codes = new Map();
  const accessTokens = new Map();
  const refreshTokens = new Map();
  const behaviour = { consents: true, state: (sent) => sent };

  function issue(tokens, value) {
    const token = randomUUID();
    tokens.set(token, value);
    return token;
  }

  function spend(tokens, token) {
    const value = tokens.get(token);
    tokens.delete(token);
    return value;
  }

  function authorize({ query }) {
    if (query.client_id !== CLIENT_ID || query.code_challenge_method !== "S256")
      return INVALID_GRANT;
    const result = behaviour.consents ? `code=${issue(codes, query)}` : "error=access_denied";
    const state = behaviour.state(query.state);
    return [
      302,
      null,
      { Location: `${query.redirect_uri}?${result}${state ? `&state=${state}` : ""}` },
    ];
  }

  function grantedScope(body) {
    if (body.grant_type === "refresh_token") return spend(refreshTokens, body.refresh_token);
    const asked = spend(codes, body.code);
    const challenge = createHash("sha256").update(body.code_verifier).digest("base64url");
    const matches = asked?.code_challenge === challenge && asked.redirect_uri === body.redirect_uri;
    return matches && asked.scope;
  }

  function token({ body }) {
    const scope = body.client_id === CLIENT_ID && grantedScope(body);
    if (!scope) return INVALID_GRANT;
    const access_token = issue(accessTokens, scope);
    const refresh_token = issue(refreshTokens, scope);
    return [200, { token_type: "Bearer", expires_in: 3600, scope, access_token, refresh_token }];
  }

  function call({ body, headers }) {
    const scope = accessTokens.get(headers.authorization?.replace("Bearer ", ""));
    if (!scope) return [401, { error: "Invalid or expired token" }];
    if (body.method === "get_public_key") return [200, { result: user.pubkey }];
    const [event] = body.params;
    if (event.pubkey !== user.pubkey) return [400, { error: "Invalid event format" }];
    if (scope !== "policy:full" && !SOCIAL_KINDS.includes(event.kind)) {
      return [403, { error: "Operation denied by policy" }];
    }
    return [200, { result: finalizeEvent(event, user.secretKey) }];
  }

  const server = await startJsonServer({
    "GET /api/oauth/authorize": authorize,
    "POST /api/oauth/token": token,
    "POST /api/nostr": call,
  });
  return { ...server, user, behaviour, accessTokens, refreshTokens };
}
