import NDK, { NDKPrivateKeySigner, NDKRelayAuthPolicies } from "@nostr-dev-kit/ndk";
import { expect } from "@playwright/test";
import { AbstractRelay } from "nostr-tools/abstract-relay";
import { finalizeEvent, verifyEvent } from "nostr-tools/pure";
import { WebSocket } from "ws";

/** Finds name.localhost on loopback, as a browser does and many resolvers do not. */
class LoopbackSocket extends WebSocket {
  constructor(url) {
    super(url, {
      lookup: (_host, _options, found) => found(null, [{ address: "127.0.0.1", family: 4 }]),
    });
  }
}

export function sign({ secretKey }, fields) {
  const created_at = Math.floor(Date.now() / 1000);
  return finalizeEvent({ kind: 1, created_at, tags: [], content: "", ...fields }, secretKey);
}

async function connect(url) {
  const relay = new AbstractRelay(url, { verifyEvent, websocketImplementation: LoopbackSocket });
  await relay.connect();
  return relay;
}

export async function publishToOpenRelay(key, url, fields) {
  const relay = await connect(url);
  await relay.publish(sign(key, fields));
  relay.close();
}

/** nostr-tools, authenticated as `key`. Refusals reject with the relay's reason. */
export async function connectAs(key, url) {
  const relay = await connect(url);
  await expect.poll(() => relay.challenge, { intervals: [5] }).toBeTruthy();
  await relay.auth(async (template) => sign(key, template));
  return {
    relay,
    async publish(fields) {
      const event = sign(key, fields);
      await relay.publish(event);
      return event;
    },
    read: (filter) =>
      new Promise((resolve, reject) => {
        const events = [];
        const subscription = relay.subscribe([filter], {
          eoseTimeout: 60_000,
          onevent: (event) => events.push(event),
          oneose() {
            resolve(events);
            subscription.close();
          },
          onclose: (reason) => reject(new Error(reason)),
        });
      }),
  };
}

/** NDK, authenticated as `key`, and told of no relay but this one. */
export async function connectNdk({ secretKey }, url) {
  globalThis.WebSocket = LoopbackSocket;
  const ndk = new NDK({
    explicitRelayUrls: [url],
    signer: new NDKPrivateKeySigner(secretKey),
    enableOutboxModel: false,
    autoConnectUserRelays: false,
  });
  ndk.relayAuthDefaultPolicy = NDKRelayAuthPolicies.signIn({ ndk });
  const authenticated = new Promise((resolve) => ndk.pool.once("relay:authed", resolve));
  await ndk.connect();
  const relay = await authenticated;
  return { ndk, close: () => relay.disconnect() };
}
