import { z } from "zod";
import { LIMITS } from "../limits.ts";
import { inviteProblem, newInviteCode } from "../members/invites.ts";
import { Refusal } from "../refusal.ts";
import type { Change, Invite } from "../relays/records.ts";
import type { RelayState } from "../relays/state.ts";
import { changing, listing, type Method } from "./method.ts";

const terms = z.strictObject({
  expires_at: z.int().nullish(),
  max_uses: z.int().min(1).nullish(),
});

function describeInvite([code, invite]: [string, Invite]) {
  return {
    code,
    created_by: invite.createdBy,
    created_at: invite.createdAt,
    expires_at: invite.expiresAt,
    max_uses: invite.maxUses,
    uses: invite.uses,
  };
}

/** At the limit, the invites that no longer work make way. */
function makeRoom(state: RelayState, now: number): Change[] {
  const invites = [...state.records.invites].filter(([, invite]) => !invite.personal);
  if (invites.length < LIMITS.invites) return [];
  const spent = invites.filter(([, invite]) => inviteProblem(state, invite, now));
  if (spent.length === 0) {
    throw new Refusal("blocked", `a relay has at most ${LIMITS.invites} invites; revoke some`);
  }
  return spent.map(([key]) => ({ collection: "invites", key, value: null }));
}

export const inviteMethods: Record<string, Method> = {
  createinvite: changing(z.tuple([terms.nullish()]), ([given], { state, now, actor }) => {
    const expiresAt = given?.expires_at ?? null;
    if (expiresAt !== null && expiresAt <= now) {
      throw new Refusal("invalid", "expires_at must be in the future, in Unix seconds");
    }
    const code = newInviteCode();
    const value: Invite = {
      createdBy: actor ?? null,
      createdAt: now,
      expiresAt,
      maxUses: given?.max_uses ?? null,
      uses: 0,
      personal: false,
    };
    return {
      changes: [...makeRoom(state, now), { collection: "invites", key: code, value }],
      result: describeInvite([code, value]),
    };
  }),
  listinvites: listing(({ records }) =>
    [...records.invites]
      .reverse()
      .map(describeInvite)
      .sort((a, b) => b.created_at - a.created_at),
  ),
  revokeinvite: changing(z.tuple([z.string().trim().toLowerCase()]), ([key], { state }) => {
    if (!state.records.invites.has(key)) throw new Refusal("invalid", "there is no such invite");
    return { changes: [{ collection: "invites", key, value: null }] };
  }),
};
