import type { EventTemplate, NostrEvent } from "nostr-tools/core";
import { KIND } from "../events/kinds.ts";
import { LIMITS } from "../limits.ts";
import type { Group } from "../relays/records.ts";
import type { WantedList } from "../relays/signed-state.ts";
import type { RelayState } from "../relays/state.ts";
import { ADMIN_ROLE, isGroupMember } from "./group.ts";
import { metadataTags } from "./metadata.ts";

const ROLES = [
  ["role", ADMIN_ROLE, "Edits the group, its members and its pins, and deletes posts"],
];

function changedGroups(before: RelayState | undefined, after: RelayState) {
  if (before?.records.groups === after.records.groups) return [];
  return [...after.records.groups].filter(
    ([id, group]) => before?.records.groups.get(id) !== group,
  );
}

function listsOf(id: string, group: Group, previous: Group | undefined): WantedList[] {
  const list = (kind: number, tags: string[][] | null): WantedList => ({
    kind,
    identifier: id,
    tags: tags && group.status === "open" ? [["d", id], ...tags] : null,
  });
  const members = Object.entries(group.members);
  const admins = members.filter(([, roles]) => roles.includes(ADMIN_ROLE));
  const listed = members.slice(0, LIMITS.listedKeys);
  const lists = [
    list(KIND.groupMetadata, metadataTags(group)),
    list(
      KIND.groupAdmins,
      admins.map(([pubkey, roles]) => ["p", pubkey, ...roles]),
    ),
    list(
      KIND.groupMembers,
      listed.map(([pubkey]) => ["p", pubkey]),
    ),
    list(KIND.groupRoles, ROLES),
  ];
  if (group.status !== "open") lists.push(list(KIND.groupCallers, null));
  const hasHadPins = group.pins.length > 0 || Boolean(previous?.pins.length);
  return hasHadPins || group.status !== "open"
    ? [...lists, list(KIND.groupPins, group.pins)]
    : lists;
}

/** Kinds 39000 to 39005, for the groups that may have changed. */
export function groupLists(before: RelayState | undefined, after: RelayState): WantedList[] {
  return changedGroups(before, after).flatMap(([id, group]) =>
    listsOf(id, group, before?.records.groups.get(id)),
  );
}

interface Moment {
  now: number;
  cause: NostrEvent | undefined;
  /** When the list of that kind and identifier was last signed. */
  lastTime(kind: number, identifier: string): number;
}

/**
 * Kinds 9000 and 9001, whose latest tells a client whether it is in a group. An admin's own event
 * serves, unless it is too old to be the latest.
 */
export function groupMemberNotices(before: RelayState, after: RelayState, moment: Moment) {
  const { now, cause } = moment;
  return changedGroups(before, after).flatMap(([id, group]): EventTemplate[] => {
    const previous = before.records.groups.get(id);
    if (group.status !== "open" || previous?.status === "importing") return [];
    const last = moment.lastTime(KIND.groupMembers, id);
    const isByAdmin = cause?.kind === KIND.putUser || cause?.kind === KIND.removeUser;
    if (isByAdmin && cause.created_at > last) return [];

    const was = previous?.status === "open" ? previous.members : {};
    const notice = (kind: number, user: string[]) => {
      const tags = [
        ["h", id],
        ["p", ...user],
      ];
      return { kind, tags, created_at: Math.max(now, last + 1), content: "" };
    };
    const put = Object.entries(group.members)
      .filter(([pubkey, roles]) => was[pubkey]?.join() !== roles.join())
      .map(([pubkey, roles]) => notice(KIND.putUser, [pubkey, ...roles]));
    const removed = Object.keys(was).filter((pubkey) => !isGroupMember(group, pubkey));
    return [...put, ...removed.map((pubkey) => notice(KIND.removeUser, [pubkey]))];
  });
}
