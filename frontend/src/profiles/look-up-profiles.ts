import type { NostrEvent } from "nostr-tools/core";
import { SimplePool } from "nostr-tools/pool";

// Public relays refuse a filter with very many authors.
const AUTHORS_PER_REQUEST = 200;

const pool = new SimplePool();

/** The pool checks each event's signature, and that it is one of those asked for. */
export function lookUpProfiles(
  relays: string[],
  pubkeys: string[],
  onevent: (event: NostrEvent) => void,
): void {
  for (let start = 0; start < pubkeys.length; start += AUTHORS_PER_REQUEST) {
    const authors = pubkeys.slice(start, start + AUTHORS_PER_REQUEST);
    pool.subscribeEose(relays, { kinds: [0], authors }, { onevent, maxWait: 10_000 });
  }
}
