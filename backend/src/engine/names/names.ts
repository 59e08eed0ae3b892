import { isMember } from "../members/roster.ts";
import type { Member } from "../relays/records.ts";
import type { RelayState } from "../relays/state.ts";

const indexes = new WeakMap<ReadonlyMap<string, Member>, Map<string, string>>();

/** Keys by name. A name is part of its member's record, and so goes when they do. */
export function recordedNames({ records: { members } }: RelayState): ReadonlyMap<string, string> {
  let index = indexes.get(members);
  if (index) return index;
  index = new Map();
  for (const [pubkey, { name }] of members) if (name) index.set(name, pubkey);
  indexes.set(members, index);
  return index;
}

/** The record of a key that the config named outlasts its membership, but the name does not. */
export function holderOf(state: RelayState, name: string): string | undefined {
  const pubkey = recordedNames(state).get(name);
  return pubkey && isMember(state, pubkey) ? pubkey : undefined;
}
