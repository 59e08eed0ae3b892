import type { NostrEvent } from "nostr-tools/core";
import { isHex32, tagValue } from "../../nostr/event.ts";
import { erasureInGroup } from "../events/erasure.ts";
import { KIND } from "../events/kinds.ts";
import { LIMITS } from "../limits.ts";
import { Refusal } from "../refusal.ts";
import type { Plan } from "../relays/plan.ts";
import type { Group } from "../relays/records.ts";
import type { RelayState } from "../relays/state.ts";
import {
  ADMIN_ROLE,
  countMemberships,
  emptyGroup,
  existingGroups,
  findGroup,
  isGroupAdmin,
  isGroupMember,
  isValidGroupId,
  NO_SUCH_GROUP,
  putGroup,
  requireGroup,
  withoutMembers,
} from "./group.ts";
import { withMetadata } from "./metadata.ts";
import { withinRemainsLimit } from "./remains.ts";
import { placeGroup, uproot } from "./subgroups.ts";

/** A NIP-29 moderation event or request, or the relay's own before it is signed. */
export type GroupCommand = Pick<NostrEvent, "kind" | "pubkey" | "tags">;

interface Target {
  state: RelayState;
  id: string;
  group: Group;
  command: GroupCommand;
}

const MAX_INVITE_CODES = 200;

function save({ id, group }: Target, edit: Partial<Group>): Plan {
  return { changes: [putGroup(id, { ...group, ...edit })] };
}

function addMembers(target: Target, added: Group["members"]): Plan {
  const { state, group } = target;
  const newcomers = Object.keys(added).filter((pubkey) => !isGroupMember(group, pubkey));
  const total = countMemberships(existingGroups(state)) + newcomers.length;
  if (newcomers.length > 0 && total > LIMITS.groupMemberships) {
    throw new Refusal(
      "blocked",
      `a relay's groups have at most ${LIMITS.groupMemberships} members`,
    );
  }
  return save(target, { members: { ...group.members, ...added } });
}

function namedUsers({ tags }: GroupCommand): [pubkey: string, roles: string[]][] {
  const users = tags.filter(([name]) => name === "p");
  if (users.length === 0 || !users.every(([, pubkey]) => isHex32(pubkey))) {
    throw new Refusal("invalid", "name each user by a p tag with their public key in hex");
  }
  return users.map(([, pubkey = "", ...roles]) => [
    pubkey,
    roles.filter((role) => role && role.length <= 64).slice(0, 10),
  ]);
}

export function checkRoomForGroup(state: RelayState, id: string): void {
  if (!isValidGroupId(id)) throw new Refusal("invalid", "a group id is 1 to 128 characters");
  if (existingGroups(state).length >= LIMITS.groups) {
    throw new Refusal("blocked", `a relay has at most ${LIMITS.groups} groups`);
  }
}

function create(state: RelayState, id: string, { pubkey, tags }: GroupCommand): Plan {
  if (findGroup(state, id)) throw new Refusal("duplicate", "group already exists");
  checkRoomForGroup(state, id);
  const members = pubkey === state.self ? {} : { [pubkey]: [ADMIN_ROLE] };
  const group = withMetadata({ ...emptyGroup(), members }, tags);
  // Nothing of a deleted group with this id may surface in the new one.
  const erase = state.records.groups.has(id) ? [{ tags: { h: [id] } }] : [];
  return { changes: placeGroup(state, id, group, tags), erase };
}

function remove({ state, id, group }: Target): Plan {
  const { hidden, members } = group;
  const remains: Group = { ...emptyGroup(), hidden, members, status: "deleted" };
  return withinRemainsLimit(state, {
    changes: [...uproot(state, id, group), putGroup(id, remains)],
    erase: [{ tags: { h: [id] } }],
  });
}

function createInvite(target: Target): Plan {
  const code = tagValue(target.command, "code");
  if (!code || code.length > 128) {
    throw new Refusal("invalid", "an invite needs a code tag of 1 to 128 characters");
  }
  const codes = new Set([...target.group.inviteCodes, code]);
  return save(target, { inviteCodes: [...codes].slice(-MAX_INVITE_CODES) });
}

export function pinsIn(tags: string[][]): string[][] {
  return tags.filter(([name, value]) => (name === "e" ? isHex32(value) : name === "a" && value));
}

function updatePins(target: Target): Plan {
  const pins = pinsIn(target.command.tags);
  if (pins.length > LIMITS.pins || JSON.stringify(pins).length > LIMITS.pins * 512) {
    throw new Refusal("invalid", `a group has at most ${LIMITS.pins} pins`);
  }
  return save(target, { pins });
}

/** Only the first code counts, so that one request is one guess. */
export function hasInviteCode(group: Group, request: GroupCommand): boolean {
  return group.inviteCodes.includes(tagValue(request, "code") ?? "");
}

function join(target: Target): Plan {
  const { state, group, command } = target;
  if (isGroupMember(group, command.pubkey)) throw new Refusal("duplicate", "already a member");
  const isInvited = hasInviteCode(group, command);
  if (group.closed && !isInvited && !isGroupAdmin(state, group, command.pubkey)) {
    if (group.hidden) throw new Refusal("invalid", NO_SUCH_GROUP);
    throw new Refusal("restricted", "this group is closed: joining takes a valid invite code");
  }
  return addMembers(target, { [command.pubkey]: [] });
}

function leave(target: Target): Plan {
  const { group, command } = target;
  if (isGroupMember(group, command.pubkey)) {
    return save(target, withoutMembers(group, [command.pubkey]));
  }
  if (group.hidden) throw new Refusal("invalid", NO_SUCH_GROUP);
  throw new Refusal("duplicate", "you are not a member of this group");
}

const ACTIONS: Record<number, (target: Target) => Plan> = {
  [KIND.putUser]: (target) => addMembers(target, Object.fromEntries(namedUsers(target.command))),
  [KIND.removeUser]: (target) => {
    const pubkeys = namedUsers(target.command).map(([pubkey]) => pubkey);
    return save(target, withoutMembers(target.group, pubkeys));
  },
  [KIND.editGroup]: ({ state, id, group, command: { tags } }) => ({
    changes: placeGroup(state, id, withMetadata({ ...group, status: "open" }, tags), tags),
  }),
  [KIND.deleteGroupEvent]: ({ id, command }) => erasureInGroup(id, command),
  [KIND.deleteGroup]: remove,
  [KIND.createGroupInvite]: createInvite,
  [KIND.updatePins]: updatePins,
  [KIND.joinGroup]: join,
  [KIND.leaveGroup]: leave,
};

/** What a command does. Whether its author may give it is for `authoriseCommand`. */
export function planCommand(state: RelayState, command: GroupCommand): Plan {
  const id = tagValue(command, "h");
  if (id === undefined) throw new Refusal("invalid", "name the group in an h tag");
  if (command.kind === KIND.createGroup) return create(state, id, command);
  const action = ACTIONS[command.kind];
  if (!action) throw new Refusal("invalid", `kind ${command.kind} is not a NIP-29 action`);
  return action({ state, id, group: requireGroup(state, id), command });
}
