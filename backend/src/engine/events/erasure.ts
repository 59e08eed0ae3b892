import type { NostrEvent } from "nostr-tools/core";
import { isHex32 } from "../../nostr/event.ts";
import { LIMITS } from "../limits.ts";
import type { Selector, Tombstone } from "../store/store.ts";
import { addressKey, addressOf, groupIdOf } from "./facts.ts";
import { isGroupModeration, isReplaceable, KIND } from "./kinds.ts";
import { indexKey, tagValues } from "./tags.ts";

/** What a request removes now, and what keeps it from coming back. */
export interface Erasure {
  erase: Selector[];
  tombstones: Tombstone[];
}

const FOR_EVER = Number.MAX_SAFE_INTEGER;

/** Deleting one of these has no effect: NIP-09, NIP-62, and a group's history must stay whole. */
const PERMANENT_KINDS = [
  KIND.deletion,
  KIND.vanish,
  ...Array.from({ length: 21 }, (_, offset) => KIND.putUser + offset),
];

const byAuthor = (id: string, pubkey: string) => `e:${id}:${pubkey}`;
const byGroup = (id: string, group: string) => `h:${id}:${indexKey(group)}`;
const byAddress = (address: string) => `a:${address}`;
const byVanishing = (pubkey: string) => `v:${pubkey}`;

/** The keys of the tombstones that could keep this event out. */
export function tombstoneKeysOf(event: NostrEvent): string[] {
  const { id, pubkey, kind } = event;
  const keys = kind === KIND.vanish ? [] : [byVanishing(pubkey)];
  if (kind === KIND.deletion || kind === KIND.vanish || isGroupModeration(kind)) return keys;
  keys.push(byAuthor(id, pubkey));
  const address = addressOf(event);
  if (address !== null) keys.push(byAddress(address));
  const group = groupIdOf(event);
  if (group !== undefined) keys.push(byGroup(id, group));
  if (kind !== KIND.giftWrap) return keys;
  const recipients = tagValues(event, "p").filter(isHex32);
  return keys.concat(recipients.flatMap((key) => [byVanishing(key), byAuthor(id, key)]));
}

function ownAddresses(event: NostrEvent): string[] {
  return tagValues(event, "a").flatMap((value) => {
    const [, kind, pubkey, identifier = ""] = /^(\d+):(\w+)(?::(.*))?$/s.exec(value) ?? [];
    if (pubkey !== event.pubkey || !isReplaceable(Number(kind))) return [];
    return addressKey(Number(kind), pubkey, identifier);
  });
}

/** NIP-09. A gift wrap's key is thrown away, so NIP-59 lets its recipient delete it. */
function deletion(event: NostrEvent): Erasure {
  const { pubkey, created_at: until } = event;
  const ids = tagValues(event, "e").filter(isHex32);
  const addresses = ownAddresses(event);
  return {
    erase: [
      { ids, authors: [pubkey], exceptKinds: PERMANENT_KINDS },
      { ids, kinds: [KIND.giftWrap], tags: { p: [pubkey] } },
      { addresses, until },
    ],
    tombstones: [
      ...ids.map((id) => ({ key: byAuthor(id, pubkey), until: FOR_EVER })),
      ...addresses.map((address) => ({ key: byAddress(address), until })),
    ],
  };
}

/** NIP-62. Anyone can bring an old request, which must not reach the mail that came since. */
function vanishing({ pubkey, created_at: until }: NostrEvent): Erasure {
  return {
    erase: [
      { authors: [pubkey], until, exceptKinds: [KIND.vanish] },
      { kinds: [KIND.giftWrap], tags: { p: [pubkey] }, until: until + LIMITS.futureSeconds },
    ],
    tombstones: [{ key: byVanishing(pubkey), until }],
  };
}

/** What an author's own deletion or vanish request does. Undefined for any other event. */
export function erasureBy(event: NostrEvent): Erasure | undefined {
  if (event.kind === KIND.deletion) return deletion(event);
  return event.kind === KIND.vanish ? vanishing(event) : undefined;
}

/** NIP-29's delete-event, which reaches only events of that group. */
export function erasureInGroup(group: string, event: Pick<NostrEvent, "tags">): Erasure {
  const ids = tagValues(event, "e").filter(isHex32);
  return {
    erase: [{ ids, tags: { h: [group] }, exceptKinds: PERMANENT_KINDS }],
    tombstones: ids.map((id) => ({ key: byGroup(id, group), until: FOR_EVER })),
  };
}
