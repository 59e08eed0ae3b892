import { leaveAllGroups } from "../groups/group.ts";
import { Refusal } from "../refusal.ts";
import type { Change, Ground, Member, Proof } from "../relays/records.ts";
import type { RelayState } from "../relays/state.ts";
import { configRoles, hasSeatFor } from "./roster.ts";

export function memberRecord(state: RelayState, pubkey: string, now: number): Member {
  return state.records.members.get(pubkey) ?? { grounds: [], roles: [], reason: "", joinedAt: now };
}

export function requireSeat(state: RelayState, pubkey: string): void {
  if (!hasSeatFor(state, pubkey)) {
    const full = `this relay has reached its member limit of ${state.config.limits.members}`;
    throw new Refusal("restricted", full, "member-limit-exceeded");
  }
}

interface Grant {
  pubkey: string;
  ground: Ground;
  reason?: string;
  proof?: Proof;
}

/** Every way in ends here, so that the member limit holds for all. It does not look at bans. */
export function grant(
  state: RelayState,
  { pubkey, ground, reason, proof }: Grant,
  now: number,
): Change {
  requireSeat(state, pubkey);
  const member = memberRecord(state, pubkey, now);
  const grounds = [...new Set([...member.grounds, ground])];
  const value = {
    ...member,
    grounds,
    reason: reason || member.reason,
    proof: proof ?? member.proof,
  };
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

/** Ends one ground, perhaps for another. Someone who is left with none is expelled. */
export function changeGround(
  state: RelayState,
  pubkey: string,
  ended: Ground,
  successor: "open" | Proof | undefined,
): Change[] {
  const member = state.records.members.get(pubkey);
  if (!member?.grounds.includes(ended)) return [];
  const grounds = member.grounds.filter((ground) => ground !== ended);
  let proof = member.proof?.ground === ended ? undefined : member.proof;
  if (ended !== "paid" && state.records.passes.has(pubkey)) grounds.push("paid");
  if (successor === "open") grounds.push(successor);
  else if (successor && !proof) {
    proof = successor;
    grounds.push(proof.ground);
  }
  if (grounds.length === 0 && !configRoles(state.config).has(pubkey)) return expel(state, pubkey);
  const value = { ...member, grounds: [...new Set(grounds)], proof };
  return [{ collection: "members", key: pubkey, value }];
}

export function removeMember(state: RelayState, pubkey: string): Change[] {
  if (configRoles(state.config).has(pubkey)) {
    throw new Refusal("restricted", "this key is a member through a role in the relay's config");
  }
  return expel(state, pubkey);
}
