import { KIND } from "../events/kinds.ts";
import { isManager } from "../members/roster.ts";
import { Refusal } from "../refusal.ts";
import type { Change, Group } from "../relays/records.ts";
import type { RelayState } from "../relays/state.ts";

export const ADMIN_ROLE = "admin";

/** Also the answer about a hidden group, so that a refusal does not give it away. */
export const NO_SUCH_GROUP = "there is no such group";

export function emptyGroup(): Group {
  return {
    tags: [],
    private: false,
    restricted: false,
    hidden: false,
    closed: false,
    livekit: false,
    parent: null,
    children: [],
    members: {},
    pins: [],
    inviteCodes: [],
    status: "open",
  };
}

export function isValidGroupId(id: string): boolean {
  return /^[^\p{Cc}\p{Cs}]{1,128}$/u.test(id);
}

/** An h tag with no value names the empty id, which no group has. */
export function groupsNamedBy({ tags }: { tags: string[][] }): string[] {
  return tags.filter(([name]) => name === "h").map(([, id = ""]) => id);
}

/** Clients copy the h tag into a deletion, and whoever has left a group may still take posts back. */
export function isWithdrawal(kind: number): boolean {
  return kind === KIND.deletion || kind === KIND.vanish;
}

export function findGroup(state: RelayState, id: string): Group | undefined {
  const group = state.records.groups.get(id);
  return group?.status === "deleted" ? undefined : group;
}

export function requireGroup(state: RelayState, id: string): Group {
  const group = findGroup(state, id);
  if (!group) throw new Refusal("invalid", NO_SUCH_GROUP);
  return group;
}

export function existingGroups(state: RelayState): [id: string, group: Group][] {
  return [...state.records.groups].filter(([, group]) => group.status !== "deleted");
}

export function countMemberships(groups: [id: string, group: Group][]): number {
  return groups.reduce((sum, [, { members }]) => sum + Object.keys(members).length, 0);
}

export function putGroup(id: string, group: Group): Change {
  return { collection: "groups", key: id, value: group };
}

export function isGroupMember(group: Group, pubkey: string): boolean {
  return Object.hasOwn(group.members, pubkey);
}

/** The relay's managers administer every group, without being on its lists. */
export function isGroupAdmin(state: RelayState, group: Group, pubkey: string): boolean {
  return group.members[pubkey]?.includes(ADMIN_ROLE) || isManager(state, pubkey);
}

/** Whether `private`, `restricted` and `hidden` let this key through. */
export function isInsider(state: RelayState, group: Group, pubkey: string): boolean {
  return isGroupMember(group, pubkey) || isManager(state, pubkey);
}

export function withoutMembers(group: Group, pubkeys: string[]): Group {
  const members = { ...group.members };
  for (const pubkey of pubkeys) delete members[pubkey];
  return { ...group, members };
}

export function leaveAllGroups(state: RelayState, pubkey: string): Change[] {
  return existingGroups(state)
    .filter(([, group]) => isGroupMember(group, pubkey))
    .map(([id, group]) => putGroup(id, withoutMembers(group, [pubkey])));
}
