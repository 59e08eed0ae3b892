import type { NostrEvent } from "nostr-tools/core";
import { tagValue } from "../../nostr/event.ts";
import { Refusal } from "../refusal.ts";
import type { Plan } from "../relays/plan.ts";
import type { RelayState } from "../relays/state.ts";
import { redeemInvite } from "./invites.ts";
import { grant, removeMember } from "./membership.ts";
import { isMember } from "./roster.ts";

/** `reply` goes in the OK. The request itself is neither stored nor passed on. */
type Answer = Plan & { reply: string };

/** NIP-43, kind 28934. */
export function joinRelay(state: RelayState, event: NostrEvent, now: number): Answer {
  const { pubkey } = event;
  if (isMember(state, pubkey)) {
    return { reply: "duplicate: you are already a member of this relay" };
  }
  const reply = `info: welcome to ${state.config.info.name || state.config.host}`;
  if (state.config.policy.public_join) {
    return { reply, changes: [grant(state, { pubkey, ground: "open" }, now)] };
  }
  const code = tagValue(event, "claim")?.trim().toLowerCase();
  if (!code) throw new Refusal("restricted", "you need an invite code to join this relay");
  const redeemed = redeemInvite(state, code, now);
  return { reply, changes: [redeemed, grant(state, { pubkey, ground: "invite" }, now)] };
}

/** NIP-43, kind 28936. */
export function leaveRelay(state: RelayState, { pubkey }: NostrEvent): Answer {
  if (!isMember(state, pubkey)) return { reply: "duplicate: you are not a member of this relay" };
  return { reply: "", changes: removeMember(state, pubkey) };
}
