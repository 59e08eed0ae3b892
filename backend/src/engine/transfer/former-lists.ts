import type { NostrEvent } from "nostr-tools/core";
import { isHex32, tagValue } from "../../nostr/event.ts";
import { KIND } from "../events/kinds.ts";
import { tagValues } from "../events/tags.ts";
import { pinsIn } from "../groups/commands.ts";
import { ADMIN_ROLE, isValidGroupId } from "../groups/group.ts";
import { withMetadata } from "../groups/metadata.ts";
import { LIMITS } from "../limits.ts";
import type { Group } from "../relays/records.ts";

/** The latest lists of one group, by kind. */
export type GroupLists = Map<number, NostrEvent>;

/** The lists signed by the relay that the file came from: the key that described most groups. */
export function formerLists(events: NostrEvent[]): Map<string, GroupLists> {
  const described = new Map<string, number>();
  for (const { kind, pubkey } of events) {
    if (kind === KIND.groupMetadata) described.set(pubkey, (described.get(pubkey) ?? 0) + 1);
  }
  const formerKey = [...described].sort((a, b) => b[1] - a[1])[0]?.[0];
  const byGroup = new Map<string, GroupLists>();
  for (const event of events.toSorted((a, b) => a.created_at - b.created_at)) {
    const id = tagValue(event, "d") ?? "";
    if (event.pubkey !== formerKey || !isValidGroupId(id)) continue;
    byGroup.set(id, (byGroup.get(id) ?? new Map()).set(event.kind, event));
  }
  return new Map([...byGroup].filter(([, lists]) => lists.has(KIND.groupMetadata)));
}

function membersFrom(group: Group, lists: GroupLists): Group["members"] {
  const keysIn = (kind: number) => {
    const list = lists.get(kind);
    return list && tagValues(list, "p").filter(isHex32);
  };
  const [listed, admins] = [keysIn(KIND.groupMembers), keysIn(KIND.groupAdmins)];
  const isWhole = listed && listed.length < LIMITS.listedKeys;
  const keys = [
    ...(listed ?? []),
    ...(isWhole ? [] : Object.keys(group.members)),
    ...(admins ?? []),
  ];
  const rolesOf = (pubkey: string) => {
    const roles = group.members[pubkey] ?? [];
    if (!admins) return roles;
    const others = roles.filter((role) => role !== ADMIN_ROLE);
    return admins.includes(pubkey) ? [ADMIN_ROLE, ...others] : others;
  };
  return Object.fromEntries(keys.map((pubkey) => [pubkey, rolesOf(pubkey)]));
}

/** The lists have the last word, since history has holes where its authors have vanished. */
export function withLists(group: Group, lists: GroupLists): Group {
  const tags = lists.get(KIND.groupMetadata)?.tags ?? [];
  const pins = lists.get(KIND.groupPins);
  return {
    ...withMetadata(group, tags),
    parent: tagValue({ tags }, "parent") ?? null,
    children: tagValues({ tags }, "child"),
    members: membersFrom(group, lists),
    pins: pins ? pinsIn(pins.tags).slice(0, LIMITS.pins) : group.pins,
    status: "open",
  };
}
