import type { NostrEvent } from "nostr-tools/core";
import { GiftWrap } from "nostr-tools/kinds";
import { SimplePool } from "nostr-tools/pool";
import { withSigner } from "../sign-in/current-signer.ts";
import { fetchSandbox } from "./queries.ts";
import { type Message, unwrapMessage } from "./unwrap-message.ts";

const NEWEST_WRAPS = 200;

const pool = new SimplePool();

async function fetchWraps(pubkey: string): Promise<NostrEvent[]> {
  const { relay_url } = await fetchSandbox();
  await pool.ensureRelay(relay_url).catch(() => {
    throw new Error("Could not reach the sandbox's relay.");
  });
  const filter = { kinds: [GiftWrap], "#p": [pubkey], limit: NEWEST_WRAPS };
  return pool.querySync([relay_url], filter, { maxWait: 20_000 });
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
