import { request } from "undici";
import { expect, vi } from "vitest";
import { newRelay } from "./api-client.ts";
import { newUser } from "./engine-keys.ts";

/** Waits until the engine has a relay's latest settings, and gives the relay. */
export async function synced(tenant, { id }) {
  const read = async () => (await tenant.get(`/relays/${id}`)).data;
  const isSynced = async () =>
    expect(await read()).toMatchObject({ synced: true, sync_error: null });
  await vi.waitFor(isSynced, { timeout: 20_000, interval: 20 });
  return read();
}

/** A new relay that is being served, with its `host`, its API `path` and its `owner` as a Nostr user. */
export async function servedRelay(tenant, fields = {}) {
  const relay = await synced(tenant, await newRelay(tenant, fields));
  return {
    ...relay,
    host: new URL(relay.url).hostname,
    path: `/relays/${relay.id}`,
    owner: newUser(tenant.secretKey),
  };
}

/** The NIP-11 document at a host, or undefined where no relay answers. */
export async function relayInformation(port, host) {
  const headers = { host, accept: "application/nostr+json" };
  const { statusCode, body } = await request(`http://127.0.0.1:${port}`, { headers });
  const text = await body.text();
  return statusCode === 200 ? JSON.parse(text) : undefined;
}
