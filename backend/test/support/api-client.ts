import { randomBytes } from "node:crypto";
import { finalizeEvent, generateSecretKey, getPublicKey } from "nostr-tools/pure";

export function newKey() {
  const secretKey = generateSecretKey();
  return { secretKey, pubkey: getPublicKey(secretKey) };
}

export function sessionHeader(secretKey, url, overrides = {}) {
  const template = {
    kind: 27235,
    created_at: Math.floor(Date.now() / 1000),
    tags: [["u", url]],
    content: "",
  };
  return `Nostr ${btoa(JSON.stringify(finalizeEvent({ ...template, ...overrides }, secretKey)))}`;
}

/** Calls the API, as a guest without `authorization`. Answers are `{status, ...envelope}`. */
export function apiClient(url, authorization = undefined) {
  const raw = (path, init = {}) =>
    fetch(url + path, {
      ...init,
      headers: { ...(authorization && { authorization }), ...init.headers },
    });
  async function call(method, path, body = undefined) {
    const response = await raw(path, {
      method,
      body: body === undefined ? body : JSON.stringify(body),
    });
    return { status: response.status, ...(await response.json()) };
  }
  return {
    authorization,
    raw,
    call,
    get: (path) => call("GET", path),
    post: (path, body = undefined) => call("POST", path, body),
    put: (path, body) => call("PUT", path, body),
    delete: (path) => call("DELETE", path),
  };
}

/** A client that signs as `key`, for a running product. */
export function clientFor({ url, env }, key = newKey()) {
  return { ...key, ...apiClient(url, sessionHeader(key.secretKey, env?.PUBLIC_URL ?? url)) };
}

export async function newTenant(moorage, key = newKey()) {
  const tenant = clientFor(moorage, key);
  const { status, error } = await tenant.post("/tenants");
  if (status !== 200) throw new Error(`could not sign up: ${error}`);
  return tenant;
}

export function newSubdomain() {
  return `club-${randomBytes(5).toString("hex")}`;
}

export async function newRelay(tenant, fields = {}) {
  const { data, error } = await tenant.post("/relays", {
    subdomain: newSubdomain(),
    plan: "free",
    ...fields,
  });
  if (!data) throw new Error(`could not create a relay: ${error}`);
  return data;
}
