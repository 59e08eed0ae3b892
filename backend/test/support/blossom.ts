import { createHash } from "node:crypto";
import { encodeAuthHeader } from "../../src/nostr/http-auth.ts";
import { nowSeconds } from "./engine-keys.ts";

export const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

/** A BUD-11 Authorization header. `more` are tags, which come first. */
export function blossomToken(user, verb, hashes = [], more = []) {
  const expiration = ["expiration", String(nowSeconds() + 300)];
  const tags = [...more, ["t", verb], expiration, ...hashes.map((hash) => ["x", hash])];
  return encodeAuthHeader(user.sign({ kind: 24242, tags }));
}

export function upload(relay, user, body, headers = {}) {
  const authorization = blossomToken(user, "upload", [sha256(body)]);
  return relay.request("/upload", { method: "PUT", body, headers: { authorization, ...headers } });
}

export function deleteBlob(relay, user, hash) {
  const headers = { authorization: blossomToken(user, "delete", [hash]) };
  return relay.request(`/${hash}`, { method: "DELETE", headers });
}
