import type { NostrEvent } from "nostr-tools/core";
import { isHex32, tagValue } from "../../nostr/event.ts";
import { isAddressable, isGroupState, isPrivateMessage, isReplaceable, KIND } from "./kinds.ts";
import { indexKey, tagValues } from "./tags.ts";

/** All that the read rule knows of an event. A store keeps these beside the JSON. */
export interface EventFacts {
  kind: number;
  /** The `indexKey` of the NIP-29 group that it belongs to or describes. */
  group: string | null;
  /** The only keys that may read it, joined by commas. Null where it is not that private. */
  audience: string | null;
}

const FOR_THE_AUTHOR_ALONE = new Set<number>([
  KIND.vanish,
  KIND.createGroupInvite,
  KIND.joinGroup,
  KIND.joinRelay,
  KIND.invite,
  KIND.pushSubscription,
]);

export function groupIdOf(event: NostrEvent): string | undefined {
  return tagValue(event, isGroupState(event.kind) ? "d" : "h");
}

function audienceOf(event: NostrEvent): string | null {
  if (FOR_THE_AUTHOR_ALONE.has(event.kind)) return event.pubkey;
  if (!isPrivateMessage(event.kind)) return null;
  return [event.pubkey, ...tagValues(event, "p").filter(isHex32)].join();
}

export function factsOf(event: NostrEvent): EventFacts {
  const group = groupIdOf(event);
  return {
    kind: event.kind,
    group: group === undefined ? null : indexKey(group),
    audience: audienceOf(event),
  };
}

/** NIP-40. An expiration that is not a timestamp is ignored. */
export function expiryOf(event: NostrEvent): number | null {
  const value = tagValue(event, "expiration");
  return value !== undefined && /^\d{1,15}$/.test(value) ? Number(value) : null;
}

export function addressKey(kind: number, pubkey: string, identifier: string): string {
  return `${kind}:${pubkey}:${indexKey(identifier)}`;
}

/** What the versions of a replaceable event share. */
export function addressOf(event: Pick<NostrEvent, "kind" | "pubkey" | "tags">): string | null {
  if (!isReplaceable(event.kind)) return null;
  const identifier = isAddressable(event.kind) ? tagValue(event, "d") : undefined;
  return addressKey(event.kind, event.pubkey, identifier ?? "");
}
