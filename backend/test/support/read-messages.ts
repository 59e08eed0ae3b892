import { unwrapEvent } from "nostr-tools/nip17";
import { getPublicKey } from "nostr-tools/pure";
import { Relay, useWebSocketImplementation } from "nostr-tools/relay";
import { WebSocket } from "ws";

useWebSocketImplementation(WebSocket);

/** Someone's NIP-17 messages on a relay, oldest first, as nostr-tools fetches and opens them. */
export async function readMessages(relayUrl: string, secretKey: Uint8Array) {
  const relay = await Relay.connect(relayUrl);
  const wraps = [];
  await new Promise<void>((oneose) => {
    const filter = { kinds: [1059], "#p": [getPublicKey(secretKey)] };
    relay.subscribe([filter], { onevent: (wrap) => wraps.push(wrap), oneose, eoseTimeout: 20_000 });
  });
  relay.close();
  const messages = wraps.map((wrap) => unwrapEvent(wrap, secretKey));
  return messages.sort((a, b) => a.created_at - b.created_at);
}
