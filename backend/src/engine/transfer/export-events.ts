import type { Relay } from "../relays/relay.ts";
import { inChunks, jsonOf } from "../store/read-hits.ts";

const PAGE = 500;

/** Every event as JSONL, in order of arrival, a piece at a time. */
export async function* exportEvents({ store, services }: Relay): AsyncGenerator<string> {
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
