import type { NostrEvent } from "nostr-tools/core";
import { isHex32, tagValue } from "../../nostr/event.ts";
import { KIND } from "../events/kinds.ts";
import { tagValues } from "../events/tags.ts";
import { pinsIn } from "../groups/commands.ts";
import { ADMIN_ROLE, isValidGroupId } from "../groups/group.ts";
import { fitMetadata, withMetadata } from "../groups/metadata.ts";
import { LIMITS } from "../limits.ts";
import type { Group } from "../relays/records.ts";

/** The latest lists of one group, by kind. */
export type GroupLists = Map<number, NostrEvent>;

/**
 * The keys of the relays that a file came from. On a relay without NIP-29 anyone can sign a list, so
 * where several keys did, only those that signed a member list too are believed.
 */
export function formerKeys(events: NostrEvent[], self: string): Set<string> {
  const signersOf = (kind: number) =>
    events.filter((event) => event.kind === kind).map((event) => event.pubkey);
  const describers = new Set(signersOf(KIND.groupMetadata));
  const listers = signersOf(KIND.memberList);
  return new Set([self, ...(listers.length === 0 && describers.size === 1 ? describers : listers)]);
}

/** Each group's lists, where just one of those keys described it. */
export function formerLists(events: NostrEvent[], keys: Set<string>): Map<string, GroupLists> {
  const byGroup = new Map<string, GroupLists>();
  const disputed = new Set<string>();
  for (const event of events.toSorted((a, b) => a.created_at - b.created_at)) {
    const id = tagValue(event, "d") ?? "";
    if (!keys.has(event.pubkey) || !isValidGroupId(id)) continue;
    const lists: GroupLists = byGroup.get(id) ?? new Map();
    if ([...lists.values()].some((list) => list.pubkey !== event.pubkey)) disputed.add(id);
    byGroup.set(id, lists.set(event.kind, event));
  }
  return new Map(
    [...byGroup].filter(([id, lists]) => lists.has(KIND.groupMetadata) && !disputed.has(id)),
  );
}

function membersFrom(group: Group, lists: GroupLists): Group["members"] {
  const keysIn = (kind: number) => {
    const list = lists.get(kind);
    return list && tagValues(list, "p").filter(isHex32);
  };
  const listed = keysIn(KIND.groupMembers);
  const admins = keysIn(KIND.groupAdmins);
  const isWhole = listed && listed.length < LIMITS.listedKeys;
  const keys = [
    ...(listed ?? []),
    ...(isWhole ? [] : Object.keys(group.members)),
    ...(admins ?? []),
  ];
  const isAdmin = new Set(admins);
  const rolesOf = (pubkey: string) => {
    const roles = group.members[pubkey] ?? [];
    if (!admins) return roles;
    const others = roles.filter((role) => role !== ADMIN_ROLE);
    return isAdmin.has(pubkey) ? [ADMIN_ROLE, ...others] : others;
  };
  return Object.fromEntries(keys.map((pubkey) => [pubkey, rolesOf(pubkey)]));
}

/** The lists have the last word, since history has holes where its authors have vanished. */
export function withLists(group: Group, lists: GroupLists): Group {
  const tags = lists.get(KIND.groupMetadata)?.tags ?? [];
  const pins = lists.get(KIND.groupPins);
  return {
    ...withMetadata(group, fitMetadata(tags)),
    parent: tagValue({ tags }, "parent") ?? null,
    children: tagValues({ tags }, "child"),
    members: membersFrom(group, lists),
    pins: pins ? pinsIn(pins.tags).slice(0, LIMITS.pins) : group.pins,
    status: "open",
  };
}
