import type { NostrEvent } from "nostr-tools/core";
import type { Hit, Reading, RelayStore, Selector } from "./store.ts";

const CHUNK_BYTES = 256 * 1024;

/** Runs of hits that are small enough to hold in memory and hand to a socket at once. */
export function inChunks(hits: Hit[]): Hit[][] {
  const chunks: Hit[][] = [];
  let chunk: Hit[] = [];
  let bytes = Infinity;
  for (const hit of hits) {
    if (bytes >= CHUNK_BYTES) {
      chunk = [];
      chunks.push(chunk);
      bytes = 0;
    }
    chunk.push(hit);
    bytes += hit.size;
  }
  return chunks;
}

/** The JSON of each hit, in order, less any large one that was erased since the query. */
export async function jsonOf(store: RelayStore, hits: Hit[]): Promise<string[]> {
  const large = hits.filter((hit) => hit.json === null).map((hit) => hit.seq);
  const fetched = large.length > 0 ? await store.read(large) : undefined;
  return hits.map((hit) => hit.json ?? fetched?.get(hit.seq)).filter((json) => json !== undefined);
}

/** Parsed events, for the engine's own use. */
export async function findEvents(
  store: RelayStore,
  selector: Selector,
  limit: number,
  reading: Reading,
): Promise<NostrEvent[]> {
  const hits = await store.query(selector, limit, reading);
  return (await jsonOf(store, hits)).map((json) => JSON.parse(json));
}
