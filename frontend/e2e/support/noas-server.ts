import { createHash } from "node:crypto";
import { encrypt } from "nostr-tools/nip49";
import { newKey } from "../../../backend/test/support/api-client.ts";
import { startJsonServer } from "./json-server.ts";

/** Noas with two accounts, speaking its current API or, once `legacy` is set, only its first. */
export async function startNoas() {
  const user = { ...newKey(), username: "alice", password: "pässword for alice" };
  const hash = createHash("sha256").update(user.password).digest("hex");
  const ncryptsec = encrypt(user.secretKey, user.password, 8);

  function answer(username, isRightPassword, account) {
    if (username === "unverified")
      return [403, { error: "Email verification required before sign in" }];
    if (username !== user.username || !isRightPassword)
      return [401, { error: "Invalid credentials" }];
    return [200, { success: true, relays: [], ...account }];
  }

  const server = await startJsonServer({
    "POST /noas/api/v1/auth/signin": ({ body }) =>
      noas.legacy
        ? undefined
        : answer(body.username, body.password_hash === hash, {
            private_key_encrypted: ncryptsec,
            public_key: user.pubkey,
          }),
    "POST /noas/signin": ({ body }) =>
      answer(body.username, body.password === user.password, {
        encryptedPrivateKey: ncryptsec,
        publicKey: user.pubkey,
      }),
  });
  const noas = { ...server, url: `${server.url}/noas`, user, legacy: false };
  return noas;
}
