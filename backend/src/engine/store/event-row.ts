import type { NostrEvent } from "nostr-tools/core";
import { addressOf, expiryOf, factsOf } from "../events/facts.ts";
import { serialise } from "../events/serialise.ts";
import type { Commit, Selector } from "./store.ts";

/** The columns that every store keeps of an event. */
export function eventRow(event: NostrEvent) {
  const json = serialise(event);
  const { group, audience } = factsOf(event);
  return {
    event,
    json,
    size: Buffer.byteLength(json),
    address: addressOf(event),
    expiresAt: expiryOf(event),
    group,
    audience,
  };
}

export type EventRow = ReturnType<typeof eventRow>;

/** NIP-01: the later version stands, and of two from one second the lower id. */
export function supersedes(kept: Pick<NostrEvent, "id" | "created_at">, event: NostrEvent) {
  if (kept.created_at !== event.created_at) return kept.created_at > event.created_at;
  return kept.id < event.id;
}

/** Whether a commit's event, which adds that many bytes, would pass one of its limits. */
export function exceedsQuota(
  { maxBytes = Infinity, maxGuestBytes = Infinity }: Commit,
  used: { bytes: number; guestBytes: number },
  growth: number,
): boolean {
  return growth > 0 && (used.bytes + growth > maxBytes || used.guestBytes + growth > maxGuestBytes);
}

export function matchesNothing({ ids, authors, kinds, addresses, words, tags = {} }: Selector) {
  const lists = [ids, authors, kinds, addresses, words, ...Object.values(tags)];
  return lists.some((list) => list?.length === 0);
}
