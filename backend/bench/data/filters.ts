import type { Filter } from "nostr-tools/filter";
import { Community } from "./community.ts";
import { Random, times } from "./random.ts";

const FILTERS = 1000;

type Shape = (community: Community, random: Random) => Filter;

const someKeys = ({ authors }: Community, random: Random, count: number) =>
  random.sample(authors, count).map((author) => author.pubkey);

export const HEADLINE_SHAPES = {
  room: ({ topics }, random) => ({ kinds: [1], "#h": [random.pick(topics)], limit: 50 }),
  feed: (community, random) => ({ authors: someKeys(community, random, 100), limit: 100 }),
  thread: ({ threads }, random) => ({ "#e": [random.pick(threads).id] }),
} satisfies Record<string, Shape>;

/** What else clients commonly ask for. */
export const OTHER_SHAPES = {
  latest: () => ({ limit: 50 }),
  kinds: () => ({ kinds: [1, 7], limit: 50 }),
  ids: ({ threads }, random) => ({ ids: random.sample(threads, 10).map(({ id }) => id) }),
  author: (community, random) => ({
    authors: someKeys(community, random, 1),
    kinds: [1],
    limit: 50,
  }),
  profiles: (community, random) => ({ authors: someKeys(community, random, 20), kinds: [0] }),
  mentions: (community, random) => ({ "#p": someKeys(community, random, 1), limit: 20 }),
  rooms: ({ topics }, random) => ({ kinds: [1], "#h": random.sample(topics, 5), limit: 50 }),
  "kind absent from a room": ({ topics }, random) => ({ kinds: [11], "#h": [random.pick(topics)] }),
  search: (_, random) => ({ search: Community.word(1 + random.below(200)), limit: 20 }),
} satisfies Record<string, Shape>;

export function filtersOf(shape: Shape, community: Community): Filter[] {
  const random = new Random(2);
  return times(FILTERS, () => shape(community, random));
}
