import type { EventTemplate, NostrEvent } from "nostr-tools/core";
import type { Filter } from "nostr-tools/filter";
import { DirectMessageRelaysList, GiftWrap, RelayList } from "nostr-tools/kinds";
import { Relay } from "nostr-tools/relay";
import { withSigner } from "../sign-in/current-signer.ts";
import { fetchSandbox } from "./queries.ts";
import { type Message, unwrapMessage } from "./unwrap-message.ts";

const NEWEST_WRAPS = 200;

async function withRelay<Result>(task: (relay: Relay, url: string) => Promise<Result>) {
  const { relay_url } = await fetchSandbox();
  const relay = await Relay.connect(relay_url).catch(() => {
    throw new Error("Could not reach the sandbox's relay.");
  });
  return task(relay, relay_url).finally(() => relay.close());
}

function query(relay: Relay, filter: Filter): Promise<NostrEvent[]> {
  return new Promise((resolve, reject) => {
    const events: NostrEvent[] = [];
    relay.subscribe([filter], {
      onevent: (event) => events.push(event),
      oneose: () => resolve(events),
      onclose: (reason) => reject(new Error(`The sandbox's relay refused: ${reason}`)),
    });
  });
}

/** Dated at the dawn of time, so that these could never replace a real key's real lists. */
function relayLists(url: string): EventTemplate[] {
  return [
    { kind: RelayList, tags: [["r", url]], content: "", created_at: 1 },
    { kind: DirectMessageRelaysList, tags: [["relay", url]], content: "", created_at: 1 },
  ];
}

/** Publishes the lists by which the robot finds an inbox (NIP-65, NIP-17), if they are missing. */
export function announceInbox(pubkey: string): Promise<void> {
  return withRelay(async (relay, url) => {
    const lists = relayLists(url);
    const known = await query(relay, { authors: [pubkey], kinds: lists.map(({ kind }) => kind) });
    for (const list of lists) {
      if (known.some(({ kind }) => kind === list.kind)) continue;
      await relay.publish(await withSigner((signer) => signer.signEvent(list)));
    }
  });
}

/** The key's private messages, newest first. */
export async function readInbox(pubkey: string): Promise<Message[]> {
  const filter = { kinds: [GiftWrap], "#p": [pubkey], limit: NEWEST_WRAPS };
  const wraps = await withRelay((relay) => query(relay, filter));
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
