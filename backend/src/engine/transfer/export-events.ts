import type { Clock } from "../../nostr/clock.ts";
import { inChunks, jsonOf } from "../store/read-hits.ts";
import type { RelayStore } from "../store/store.ts";

const PAGE = 500;

interface Source {
  store: RelayStore;
  services: { clock: Clock };
}

/** Every event as JSONL, in order of arrival, a piece at a time. */
export async function* exportEvents({ store, services }: Source): AsyncGenerator<string> {
  const now = services.clock.seconds();
  let hits = await store.scan(undefined, PAGE, now);
  for (let last = hits.at(-1); last; last = hits.at(-1)) {
    for (const chunk of inChunks(hits)) {
      const lines = await jsonOf(store, chunk);
      if (lines.length > 0) yield `${lines.join("\n")}\n`;
    }
    hits = await store.scan({ seenAt: last.seenAt, seq: last.seq }, PAGE, now);
  }
}
