import type { NostrEvent } from "nostr-tools/core";
import type { Community } from "../data/community.ts";
import { nowSeconds } from "../data/keys.ts";
import { times } from "../data/random.ts";
import { eventFrames, publish } from "../load/publish.ts";
import { describeRows, subscribe } from "../load/query.ts";
import type { RelaySocket } from "../load/socket.ts";
import { millisOf, rateOf, type Sample } from "../measure.ts";
import { connect, type Target } from "../targets/target.ts";

const SPEAKERS = 20;
const CHAT = 9;
/** One listener in this many has its events compared. The others count theirs. */
const CHECKED = 100;

/** Messages for the room that listeners follow. */
export function chatter(community: Community, count: number): NostrEvent[] {
  const tags = [["h", community.topics[0] ?? ""]];
  const speakers = community.authors.slice(0, SPEAKERS);
  return times(Math.ceil(count / SPEAKERS), () => speakers)
    .flat()
    .slice(0, count)
    .map((speaker) => speaker.sign({ kind: CHAT, tags, content: community.text() }));
}

async function listen(target: Target, { authors, topics }: Community, number: number) {
  const socket = await connect(target, number, authors.slice(number, number + 1));
  const room = { kinds: [CHAT], "#h": topics.slice(0, 1) };
  await subscribe(socket, { ...room, since: nowSeconds() - 600, limit: 0 });
  return socket;
}

async function hear(socket: RelaySocket, count: number, keep: boolean): Promise<string[]> {
  const messages: string[] = [];
  let heard = 0;
  await socket.until((kind, read) => {
    if (kind === "EVENT" && keep) messages.push(read());
    return kind === "EVENT" && ++heard === count;
  });
  return messages;
}

/** From the first event sent until every author has heard the last. */
export async function fanOut(
  target: Target,
  community: Community,
  events: NostrEvent[],
): Promise<Sample> {
  const listeners: RelaySocket[] = [];
  for (const number of community.authors.keys()) {
    listeners.push(await listen(target, community, number));
  }
  const speaker = await connect(target, 0, community.authors.slice(0, SPEAKERS));
  const frames = eventFrames(events);
  const hearing = Promise.all(
    listeners.map((socket, number) => hear(socket, events.length, number % CHECKED === 0)),
  );
  const sample = await rateOf(target.pid, async () => {
    await Promise.all([publish(speaker, frames), hearing]);
    return events.length * listeners.length;
  });
  for (const socket of [speaker, ...listeners]) socket.close();

  const expected = describeRows(events.map((event) => JSON.stringify(["EVENT", "q", event])));
  const checked = (await hearing).filter((messages) => messages.length > 0);
  if (checked.some((messages) => describeRows(messages) !== expected)) {
    throw new Error(`${target.name} delivered other events than it was sent`);
  }
  return sample;
}

/** Milliseconds from publishing to hearing, an event at a time, until they or the time run out. */
export async function deliveryTimes(
  target: Target,
  community: Community,
  events: NostrEvent[],
  seconds: number,
): Promise<number[]> {
  const listener = await listen(target, community, 0);
  const speaker = await connect(target, 0, community.authors.slice(0, SPEAKERS));
  const millis: number[] = [];
  const frames = eventFrames(events);
  const deadline = performance.now() + seconds * 1000;
  for (const frame of frames) {
    if (performance.now() > deadline) break;
    const delivery = millisOf(() => hear(listener, 1, false));
    const [taken] = await Promise.all([delivery, publish(speaker, [frame])]);
    millis.push(taken);
  }
  listener.close();
  speaker.close();
  return millis;
}
