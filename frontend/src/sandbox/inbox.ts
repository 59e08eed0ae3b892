import type { NostrEvent } from "nostr-tools/core";
import { GiftWrap } from "nostr-tools/kinds";
import { Relay } from "nostr-tools/relay";
import { withSigner } from "../sign-in/current-signer.ts";
import { fetchSandbox } from "./queries.ts";
import { type Message, unwrapMessage } from "./unwrap-message.ts";

const NEWEST_WRAPS = 200;

async function fetchWraps(pubkey: string): Promise<NostrEvent[]> {
  const { relay_url } = await fetchSandbox();
  const relay = await Relay.connect(relay_url).catch(() => {
    throw new Error("Could not reach the sandbox's relay.");
  });
  return new Promise<NostrEvent[]>((resolve, reject) => {
    const wraps: NostrEvent[] = [];
    relay.subscribe([{ kinds: [GiftWrap], "#p": [pubkey], limit: NEWEST_WRAPS }], {
      onevent: (wrap) => wraps.push(wrap),
      oneose: () => resolve(wraps),
      onclose: (reason) => reject(new Error(`The sandbox's relay refused: ${reason}`)),
    });
  }).finally(() => relay.close());
}

/** The key's private messages, newest first. */
export async function readInbox(pubkey: string): Promise<Message[]> {
  const wraps = await fetchWraps(pubkey);
  const opened = await withSigner((signer) =>
    Promise.allSettled(wraps.map((wrap) => unwrapMessage(wrap, signer))),
  );
  // One wrap that does not open is junk. When none does, the signer is at fault.
  const [first] = opened;
  if (first?.status === "rejected" && opened.every(({ status }) => status === "rejected")) {
    throw first.reason;
  }
  const messages = opened.flatMap(
    (result) => (result.status === "fulfilled" && result.value) || [],
  );
  const distinct = new Map(messages.map((message) => [message.id, message]));
  return [...distinct.values()].sort((a, b) => b.created_at - a.created_at);
}
