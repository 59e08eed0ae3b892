import { NostrConnect } from "nostr-tools/kinds";
import { decrypt, encrypt, getConversationKey } from "nostr-tools/nip44";
import { finalizeEvent } from "nostr-tools/pure";
import { Relay, useWebSocketImplementation } from "nostr-tools/relay";
import WebSocket from "ws";
import { newKey } from "../../../backend/test/support/api-client.ts";

useWebSocketImplementation(WebSocket);

/**
 * A NIP-46 signer whose own key is not its user's, and which answers `connect` with the secret.
 * `beforeAnswer(request, reply)` may send replies of its own, and hold the real one back.
 */
export async function startRemoteSigner(relayUrl, beforeAnswer = async (_request, _reply) => {}) {
  const [own, user] = [newKey(), newKey()];
  const secret = "one+time/secret";
  const clients = new Set();
  const methods = [];
  const relay = await Relay.connect(relayUrl);

  function send(client, message) {
    const content = encrypt(JSON.stringify(message), getConversationKey(own.secretKey, client));
    const created_at = Math.floor(Date.now() / 1000);
    const template = { kind: NostrConnect, tags: [["p", client]], content, created_at };
    // A relay may refuse an ephemeral event that nobody is listening for.
    return relay.publish(finalizeEvent(template, own.secretKey)).catch(() => {});
  }

  function answer(client, { method, params }) {
    if (method === "connect") {
      if (params[0] !== own.pubkey || params[1] !== secret) return { error: "invalid secret" };
      clients.add(client);
      return { result: secret };
    }
    if (!clients.has(client)) return { error: "not connected" };
    if (method === "get_public_key") return { result: user.pubkey };
    if (method === "switch_relays") return { result: "null" };
    if (method === "logout") return clients.delete(client) && { result: "ack" };
    return { result: JSON.stringify(finalizeEvent(JSON.parse(params[0]), user.secretKey)) };
  }

  async function onevent({ pubkey, content }) {
    const request = JSON.parse(decrypt(content, getConversationKey(own.secretKey, pubkey)));
    const reply = (message) => send(pubkey, { id: request.id, ...message });
    methods.push(request.method);
    await beforeAnswer(request, reply);
    await reply(answer(pubkey, request));
  }

  await new Promise((oneose) =>
    relay.subscribe([{ kinds: [NostrConnect], "#p": [own.pubkey] }], { onevent, oneose }),
  );
  return {
    user,
    methods,
    clients,
    link: `bunker://${own.pubkey}?relay=${relayUrl}&secret=${secret}`,
    /** What a signer app does with a nostrconnect:// code. */
    scan(uri, result = new URL(uri).searchParams.get("secret")) {
      clients.add(new URL(uri).host);
      return send(new URL(uri).host, { id: "scan", result });
    },
    close: () => relay.close(),
  };
}
