import type { RelayConfig } from "../relays/config.ts";
import type { RelayState } from "../relays/state.ts";

type Right = "can_invite" | "can_manage";

const rolesByKey = new WeakMap<RelayConfig, Map<string, string[]>>();

/** The names of the roles that the config gives each key. */
export function configRoles(config: RelayConfig): ReadonlyMap<string, string[]> {
  let roles = rolesByKey.get(config);
  if (roles) return roles;
  roles = new Map();
  for (const [name, { pubkeys }] of Object.entries(config.roles)) {
    for (const pubkey of pubkeys) roles.set(pubkey, [...(roles.get(pubkey) ?? []), name]);
  }
  rolesByKey.set(config, roles);
  return roles;
}

export function isBanned(state: RelayState, pubkey: string): boolean {
  return state.records.bannedKeys.has(pubkey);
}

/** The relay's own key counts, though it is on no list and takes no seat. */
export function isMember(state: RelayState, pubkey: string): boolean {
  if (isBanned(state, pubkey)) return false;
  if (state.records.members.get(pubkey)?.grounds.length) return true;
  return configRoles(state.config).has(pubkey) || pubkey === state.self;
}

export function memberKeys(state: RelayState): string[] {
  const known = new Set([...configRoles(state.config).keys(), ...state.records.members.keys()]);
  return [...known].filter((pubkey) => pubkey !== state.self && isMember(state, pubkey)).sort();
}

/** How many more people the member limit has room for, besides those for whom a seat is held. */
export function freeSeats(state: RelayState): number {
  const limit = state.config.limits.members;
  if (limit === undefined) return Infinity;
  const isWaiting = (pubkey: string) => !isMember(state, pubkey) && !isBanned(state, pubkey);
  const held = [...state.records.holds.keys()].filter(isWaiting).length;
  return Math.max(0, limit - memberKeys(state).length - held);
}

export function hasSeatFor(state: RelayState, pubkey: string): boolean {
  if (isMember(state, pubkey)) return true;
  if (!state.records.holds.has(pubkey)) return freeSeats(state) > 0;
  // The limit may have been lowered since.
  return memberKeys(state).length < (state.config.limits.members ?? Infinity);
}

export function hasRight(state: RelayState, pubkey: string, right: Right): boolean {
  if (!isMember(state, pubkey)) return false;
  const { roles } = state.config;
  if (pubkey === state.self || roles.member?.[right]) return true;
  return (
    configRoles(state.config)
      .get(pubkey)
      ?.some((name) => roles[name]?.[right]) ?? false
  );
}

export function isManager(state: RelayState, pubkey: string): boolean {
  return hasRight(state, pubkey, "can_manage");
}
