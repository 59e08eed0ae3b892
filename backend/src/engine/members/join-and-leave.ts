import type { NostrEvent } from "nostr-tools/core";
import { Refusal } from "../refusal.ts";
import type { Plan } from "../relays/plan.ts";
import type { Change, Ground } from "../relays/records.ts";
import type { RelayState } from "../relays/state.ts";
import { claimedCode, inviteProblem, redeemInvite } from "./invites.ts";
import { grant, removeMember } from "./membership.ts";
import { isMember } from "./roster.ts";
import { hasPaywall, isOpenToJoin, withJoinPage } from "./ways-in.ts";

/** `reply` goes in the OK. The request itself is neither stored nor passed on. */
type Answer = Plan & { reply: string };

/** These can end by themselves, which an invite does not. */
const PASSING_GROUNDS: Ground[] = ["paid", "follow", "domain"];

function byInvite(state: RelayState, pubkey: string, code: string, now: number): Change[] {
  return [redeemInvite(state, code, now), grant(state, { pubkey, ground: "invite" }, now)];
}

/** Whether a member who asks again brings an invite that would outlast their present grounds. */
function gainsByInvite(state: RelayState, pubkey: string, code: string, now: number): boolean {
  const grounds = state.records.members.get(pubkey)?.grounds ?? [];
  const invite = state.records.invites.get(code);
  if (!invite || inviteProblem(state, invite, now) || grounds.length === 0) return false;
  return invite.createdBy !== pubkey && grounds.every((ground) => PASSING_GROUNDS.includes(ground));
}

/** NIP-43, kind 28934. */
export function joinRelay(state: RelayState, event: NostrEvent, now: number): Answer {
  const { pubkey } = event;
  const code = claimedCode(event);
  if (isMember(state, pubkey)) {
    const changes = gainsByInvite(state, pubkey, code, now)
      ? byInvite(state, pubkey, code, now)
      : [];
    return { reply: "duplicate: you are already a member of this relay", changes };
  }
  const reply = `info: welcome to ${state.config.info.name || state.config.host}`;
  if (isOpenToJoin(state)) {
    return { reply, changes: [grant(state, { pubkey, ground: "open" }, now)] };
  }
  if (state.records.passes.has(pubkey)) {
    return { reply, changes: [grant(state, { pubkey, ground: "paid" }, now)] };
  }
  if (code) return { reply, changes: byInvite(state, pubkey, code, now) };
  const need = hasPaywall(state) ? "to pay or to have an invite code" : "an invite code";
  throw new Refusal("restricted", withJoinPage(state, `you need ${need} to join this relay`));
}

/** NIP-43, kind 28936. */
export function leaveRelay(state: RelayState, { pubkey }: NostrEvent): Answer {
  if (!isMember(state, pubkey)) return { reply: "duplicate: you are not a member of this relay" };
  return { reply: "", changes: removeMember(state, pubkey) };
}
