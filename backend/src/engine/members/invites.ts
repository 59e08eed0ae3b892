import { randomBytes } from "node:crypto";
import type { NostrEvent } from "nostr-tools/core";
import { tagValue } from "../../nostr/event.ts";
import { KIND } from "../events/kinds.ts";
import { Refusal } from "../refusal.ts";
import type { Change, Invite } from "../relays/records.ts";
import type { Relay } from "../relays/relay.ts";
import type { RelayState } from "../relays/state.ts";
import { hasRight, isManager } from "./roster.ts";
import { hasPaywall, withJoinPage } from "./ways-in.ts";

/** Where newcomers pay, only a manager may let someone in for nothing. */
function mayInvite(state: RelayState, pubkey: string): boolean {
  return hasRight(state, pubkey, "can_invite") && (!hasPaywall(state) || isManager(state, pubkey));
}

export function newInviteCode(): string {
  return randomBytes(10).toString("hex");
}

/** The invite code in a request to join, or "" where it has none. */
export function claimedCode(request: NostrEvent): string {
  return tagValue(request, "claim")?.trim().toLowerCase() ?? "";
}

/** Why an invite no longer lets anyone in. Flotilla looks for the words "invite code". */
export function inviteProblem(state: RelayState, invite: Invite, now: number): string | undefined {
  if (invite.expiresAt !== null && invite.expiresAt <= now) return "that invite code has expired";
  if (invite.maxUses !== null && invite.uses >= invite.maxUses) {
    return "that invite code has been used up";
  }
  if (invite.personal && !mayInvite(state, invite.createdBy ?? "")) {
    return "that invite code is from someone who may no longer invite";
  }
  return undefined;
}

export function redeemInvite(state: RelayState, code: string, now: number): Change {
  const invite = state.records.invites.get(code);
  const refusal = (problem: string) => new Refusal("restricted", withJoinPage(state, problem));
  if (!invite) throw refusal("that is an invalid invite code");
  const problem = inviteProblem(state, invite, now);
  if (problem) throw refusal(problem);
  return { collection: "invites", key: code, value: { ...invite, uses: invite.uses + 1 } };
}

/** A member keeps one standing code until it is revoked, so asking often stores nothing more. */
function personalInvite(state: RelayState, pubkey: string, now: number) {
  for (const [code, invite] of state.records.invites) {
    if (invite.personal && invite.createdBy === pubkey) return { code };
  }
  const code = newInviteCode();
  const unlimited = { expiresAt: null, maxUses: null, uses: 0 };
  const value = { ...unlimited, createdBy: pubkey, createdAt: now, personal: true };
  const changes: Change[] = [{ collection: "invites", key: code, value }];
  return { code, changes };
}

/** NIP-43's answer to a request for kind 28935, if one of the keys may invite. */
export async function issueInvite(relay: Relay, keys: string[]): Promise<NostrEvent | undefined> {
  const inviter = keys.find((key) => mayInvite(relay.state, key));
  if (!inviter) return undefined;
  const { plan } = await relay.change((state, now) => personalInvite(state, inviter, now));
  const { clock, signatures } = relay.services;
  const tags = [["-"], ["claim", plan.code]];
  const template = { kind: KIND.invite, created_at: clock.seconds(), tags, content: "" };
  const [event] = await signatures.sign(relay.state.config.secret, [template]);
  return event;
}
