import { leaveAllGroups } from "../groups/group.ts";
import { Refusal } from "../refusal.ts";
import type { Change, Ground, Member } from "../relays/records.ts";
import type { RelayState } from "../relays/state.ts";
import { configRoles, hasFreeSeat, isMember } from "./roster.ts";

export function memberRecord(state: RelayState, pubkey: string, now: number): Member {
  return state.records.members.get(pubkey) ?? { grounds: [], roles: [], reason: "", joinedAt: now };
}

export function requireSeat(state: RelayState, pubkey: string): void {
  if (!isMember(state, pubkey) && !hasFreeSeat(state)) {
    const full = `this relay has reached its member limit of ${state.config.limits.members}`;
    throw new Refusal("restricted", full, "member-limit-exceeded");
  }
}

/** Every way in ends here, so that the member limit holds for all. It does not look at bans. */
export function grant(
  state: RelayState,
  { pubkey, ground, reason }: { pubkey: string; ground: Ground; reason?: string },
  now: number,
): Change {
  requireSeat(state, pubkey);
  const member = memberRecord(state, pubkey, now);
  const grounds = [...new Set([...member.grounds, ground])];
  const value = { ...member, grounds, reason: reason || member.reason };
  return { collection: "members", key: pubkey, value };
}

/** Ends every ground but the config's, with the member's roles, groups and personal invite. */
export function expel(state: RelayState, pubkey: string): Change[] {
  const invites = [...state.records.invites]
    .filter(([, invite]) => invite.personal && invite.createdBy === pubkey)
    .map(([key]): Change => ({ collection: "invites", key, value: null }));
  const removal: Change = { collection: "members", key: pubkey, value: null };
  return [removal, ...invites, ...leaveAllGroups(state, pubkey)];
}

export function removeMember(state: RelayState, pubkey: string): Change[] {
  if (configRoles(state.config).has(pubkey)) {
    throw new Refusal("restricted", "this key is a member through a role in the relay's config");
  }
  return expel(state, pubkey);
}
