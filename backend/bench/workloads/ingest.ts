import type { NostrEvent } from "nostr-tools/core";
import type { Community, Period } from "../data/community.ts";
import { nowSeconds } from "../data/keys.ts";
import { times } from "../data/random.ts";
import { message } from "../load/frames.ts";
import { publish } from "../load/publish.ts";
import { rateOf, type Sample } from "../measure.ts";
import { connect, type Target } from "../targets/target.ts";

const SOCKETS = 8;
const IN_FLIGHT = 64;

/** Events that are ready for the wire. */
export type Batch = { author: number; frame: Buffer }[];

function batchOf({ authors }: Community, events: NostrEvent[]): Batch {
  const numbers = new Map(authors.map((author, number) => [author.pubkey, number]));
  return events.map((event) => ({
    author: numbers.get(event.pubkey) ?? 0,
    frame: message("EVENT", event),
  }));
}

/** Dated over the next ten seconds, or over the period given. */
export function nextBatch(community: Community, count: number, period?: Period): Batch {
  const now = nowSeconds();
  return batchOf(community, community.write(count, period ?? [now, now + 10]));
}

/** Each author writes through one socket. Spread over many relays there is a socket for each. */
export async function ingest(
  target: Target,
  community: Community,
  batch: Batch,
  inFlight = target.inFlight ?? IN_FLIGHT,
): Promise<Sample> {
  const count = Math.max(SOCKETS, target.urls.length);
  const lanes = await Promise.all(
    times(count, async (lane) => {
      const keys = community.authors.filter((_, author) => author % count === lane);
      const frames = batch.filter(({ author }) => author % count === lane);
      return { socket: await connect(target, lane, keys), frames: frames.map((one) => one.frame) };
    }),
  );
  const sample = await rateOf(target.pid, async () => {
    await Promise.all(lanes.map(({ socket, frames }) => publish(socket, frames, inFlight)));
    return batch.length;
  });
  for (const { socket } of lanes) socket.close();
  return sample;
}
