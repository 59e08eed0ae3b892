import type { NostrEvent } from "nostr-tools/core";
import { inChunks, jsonOf } from "../store/read-hits.ts";
import type { Reading, RelayStore, Selector } from "../store/store.ts";

/** About 8 MiB. */
const MAX_CHUNKS = 32;

/** The first events that match, and only as many as are fit to put in one answer. */
export async function findSome(
  store: RelayStore,
  selector: Selector,
  limit: number,
  reading: Reading,
): Promise<NostrEvent[]> {
  const hits = inChunks(await store.query(selector, limit, reading)).slice(0, MAX_CHUNKS);
  return (await jsonOf(store, hits.flat())).map((json) => JSON.parse(json));
}
