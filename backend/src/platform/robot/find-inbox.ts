import { type NostrEvent, sortEvents } from "nostr-tools/core";
import { DirectMessageRelaysList, RelayList } from "nostr-tools/kinds";
import { distinctRelays } from "../../nostr/relay-client/relay-url.ts";
import { DeliveryError } from "./delivery-error.ts";
import type { RobotRelays } from "./robot-relays.ts";

/** NIP-65 and NIP-17 ask for two to four. A longer list must not make us a fan-out service. */
const MAX_RELAYS = 8;

function listedRelays(events: NostrEvent[], kind: number, wanted: (tag: string[]) => boolean) {
  const [newest] = sortEvents(events.filter((event) => event.kind === kind));
  const urls = newest?.tags.filter(wanted).flatMap(([, url]) => url ?? []) ?? [];
  return distinctRelays(urls, MAX_RELAYS);
}

/**
 * The relays in someone's kind 10050, sought on the indexers and on the write relays of their
 * kind 10002. Empty if they have none that we may use. Throws if there is no telling.
 */
export async function findInbox(relays: RobotRelays, pubkey: string): Promise<string[]> {
  const { indexers } = relays.lists;
  const known = indexers.length > 0 ? indexers : relays.own;
  const authors = [pubkey];
  const indexed = await relays.query(known, {
    kinds: [RelayList, DirectMessageRelaysList],
    authors,
  });

  const isWrite = ([name, , marker]: string[]) => name === "r" && marker !== "read";
  const listed = listedRelays(indexed.events, RelayList, isWrite);
  const writeRelays = await relays.permitted(listed.filter((url) => !known.includes(url)));
  const own = await relays.query(writeRelays, { kinds: [DirectMessageRelaysList], authors });

  const events = [...indexed.events, ...own.events];
  const inbox = listedRelays(events, DirectMessageRelaysList, ([name]) => name === "relay");
  if (inbox.length > 0) return relays.permitted(inbox);
  if (indexed.answered === 0) throw new DeliveryError("No indexer relay answered.");
  if (writeRelays.length > 0 && own.answered === 0) {
    throw new DeliveryError("None of the recipient's own relays answered.");
  }
  return [];
}
