import { tagValue } from "../../nostr/event.ts";
import { KIND } from "../events/kinds.ts";
import { hasInviteCode } from "../groups/commands.ts";
import { findGroup } from "../groups/group.ts";
import { claimedCode } from "../members/invites.ts";
import { isMember } from "../members/roster.ts";
import { isOpenToJoin } from "../members/ways-in.ts";
import type { RateLimits } from "./rate-limits.ts";
import type { Write } from "./write-policies.ts";

function isMove({ event: { kind, pubkey }, state }: Write): boolean {
  // Flotilla asks to join each time that a member opens the relay.
  if (kind === KIND.joinRelay) return !isMember(state, pubkey);
  return kind === KIND.leaveRelay || kind === KIND.joinGroup || kind === KIND.leaveGroup;
}

/** Undefined where the request tries no code. */
function isRightCode({ event, state }: Write): boolean | undefined {
  if (event.kind === KIND.joinRelay) {
    const code = claimedCode(event);
    return code && !isOpenToJoin(state) ? state.records.invites.has(code) : undefined;
  }
  if (event.kind !== KIND.joinGroup || !tagValue(event, "code")) return undefined;
  const group = findGroup(state, tagValue(event, "h") ?? "");
  return group !== undefined && (!group.closed || hasInviteCode(group, event));
}

/** Only wrong codes count, so a crowd on one network can join. Past the limit no code is tried. */
export function joinRateRefusal(rates: RateLimits, address: string, write: Write) {
  if (!isMove(write)) return undefined;
  const key = `${write.relay.key}:${address}`;
  const isRight = isRightCode(write);
  if (isRight !== undefined && !rates.allows("guesses", key)) {
    return "rate-limited: too many wrong codes; wait a minute";
  }
  if (isRight) rates.refund("guesses", key);
  return rates.allows("moves", key) ? undefined : "rate-limited: too much joining and leaving";
}
