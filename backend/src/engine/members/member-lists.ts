import type { EventTemplate } from "nostr-tools/core";
import { KIND } from "../events/kinds.ts";
import { LIMITS } from "../limits.ts";
import type { Role } from "../relays/records.ts";
import type { WantedList } from "../relays/signed-state.ts";
import type { RelayState } from "../relays/state.ts";
import { memberKeys } from "./roster.ts";

function hasSameRoster(before: RelayState, after: RelayState): boolean {
  return (
    before.config === after.config &&
    before.records.members === after.records.members &&
    before.records.bannedKeys === after.records.bannedKeys
  );
}

function roleTags(id: string, role: Role): string[][] {
  const set = Object.entries(role).filter(([, value]) => value !== null && value !== "");
  return [["-"], ["d", id], ...set.map(([name, value]) => [name, String(value)])];
}

/** NIP-43's member list and role definitions, where they may have changed. */
export function memberLists(before: RelayState | undefined, after: RelayState): WantedList[] {
  const { members, roles } = after.records;
  const lists: WantedList[] = [];
  for (const id of new Set([...(before?.records.roles.keys() ?? []), ...roles.keys()])) {
    const role = roles.get(id);
    if (role === before?.records.roles.get(id)) continue;
    lists.push({ kind: KIND.role, identifier: id, tags: role ? roleTags(id, role) : null });
  }
  if (before && hasSameRoster(before, after)) return lists;
  const listed = memberKeys(after)
    .slice(0, LIMITS.listedKeys)
    .map((pubkey) => ["member", pubkey, ...(members.get(pubkey)?.roles ?? [])]);
  return [...lists, { kind: KIND.memberList, identifier: "", tags: [["-"], ...listed] }];
}

/** Kinds 8000 and 8001. */
export function memberNotices(before: RelayState, after: RelayState, at: number): EventTemplate[] {
  if (hasSameRoster(before, after)) return [];
  const was = new Set(memberKeys(before));
  const is = new Set(memberKeys(after));
  const notices = (kind: number, keys: Set<string>, except: Set<string>) =>
    [...keys]
      .filter((pubkey) => !except.has(pubkey))
      .map((pubkey) => ({ kind, created_at: at, tags: [["-"], ["p", pubkey]], content: "" }));
  return [...notices(KIND.memberAdded, is, was), ...notices(KIND.memberRemoved, was, is)];
}
