import { z } from "zod";
import { LIMITS } from "../limits.ts";
import { expel, grant, removeMember, requireSeat } from "../members/membership.ts";
import { configRoles, isManager, memberKeys } from "../members/roster.ts";
import { Refusal } from "../refusal.ts";
import type { Change } from "../relays/records.ts";
import type { RelayState } from "../relays/state.ts";
import { findSome } from "./find-some.ts";
import {
  block,
  changing,
  hexParam,
  listing,
  type Method,
  parseParams,
  textParam,
} from "./method.ts";

const keyAndReason = z.tuple([hexParam, textParam]);

function unban(pubkey: string): Change {
  return { collection: "bannedKeys", key: pubkey, value: null };
}

function describeMember(state: RelayState, pubkey: string) {
  const member = state.records.members.get(pubkey);
  const config_roles = configRoles(state.config).get(pubkey) ?? [];
  return {
    pubkey,
    name: member?.name ?? null,
    roles: member?.roles ?? [],
    config_roles,
    grounds: [...(config_roles.length > 0 ? ["config"] : []), ...(member?.grounds ?? [])],
    can_manage: isManager(state, pubkey),
    joined_at: member?.grounds.length ? member.joinedAt : null,
  };
}

export const memberMethods: Record<string, Method> = {
  // Flotilla unbans with this method.
  allowpubkey: changing(keyAndReason, ([pubkey, reason], { state, now }) => ({
    changes: [grant(state, { pubkey, ground: "added", reason }, now), unban(pubkey)],
  })),
  unallowpubkey: changing(keyAndReason, ([pubkey], { state }) => ({
    changes: removeMember(state, pubkey),
  })),
  listallowedpubkeys: listing((state) =>
    memberKeys(state).map((pubkey) => ({
      pubkey,
      reason: state.records.members.get(pubkey)?.reason ?? "",
    })),
  ),
  listmembers: listing((state) => memberKeys(state).map((key) => describeMember(state, key))),
  async listprofiles({ relay }, params) {
    const [authors] = parseParams(z.tuple([z.array(hexParam).max(LIMITS.maxLimit)]), params);
    const now = relay.services.clock.seconds();
    return findSome(relay.store, { kinds: [0], authors }, LIMITS.maxLimit, { now });
  },

  banpubkey: changing(keyAndReason, ([pubkey, reason], { state }) => {
    const isNamedManager = configRoles(state.config).has(pubkey) && isManager(state, pubkey);
    if (isNamedManager || pubkey === state.self) {
      throw new Refusal("restricted", "a manager of the relay cannot be banned");
    }
    return { changes: [block(state, "bannedKeys", pubkey, reason), ...expel(state, pubkey)] };
  }),
  unbanpubkey: changing(keyAndReason, ([pubkey], { state }) => {
    // A role in the config makes them a member again, which takes a seat like any other.
    if (configRoles(state.config).has(pubkey)) requireSeat(state, pubkey);
    return { changes: [unban(pubkey)] };
  }),
  listbannedpubkeys: listing(({ records }) =>
    [...records.bannedKeys].map(([pubkey, { reason }]) => ({ pubkey, reason })),
  ),
};
