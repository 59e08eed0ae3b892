import { z } from "zod";
import { memberRecord } from "../members/membership.ts";
import { isMember } from "../members/roster.ts";
import { holderOf, recordedNames } from "../names/names.ts";
import { Refusal } from "../refusal.ts";
import type { Change } from "../relays/records.ts";
import type { RelayState } from "../relays/state.ts";
import { changing, hexParam, listing, type Method } from "./method.ts";

/** NIP-05's local part, at an email address's length. */
const NAME = /^[a-z0-9._-]{1,64}$/;

function withoutName(state: RelayState, pubkey = ""): Change[] {
  const member = state.records.members.get(pubkey);
  if (!member?.name) return [];
  return [{ collection: "members", key: pubkey, value: { ...member, name: undefined } }];
}

function giveName(state: RelayState, pubkey: string, name: string, now: number): Change[] {
  if (!NAME.test(name)) {
    throw new Refusal(
      "invalid",
      "a name is 1 to 64 of a to z, digits, dots, dashes and underscores",
    );
  }
  if (!isMember(state, pubkey)) throw new Refusal("invalid", "only a member can have a name");
  if ((holderOf(state, name) ?? pubkey) !== pubkey) {
    throw new Refusal("duplicate", "another member has that name");
  }
  const value = { ...memberRecord(state, pubkey, now), name };
  const formerHolder = recordedNames(state).get(name);
  return [...withoutName(state, formerHolder), { collection: "members", key: pubkey, value }];
}

export const nameMethods: Record<string, Method> = {
  assignname: changing(
    z.tuple([hexParam, z.string().trim().toLowerCase()]),
    ([pubkey, name], { state, now }) => ({ changes: giveName(state, pubkey, name, now) }),
  ),
  unassignname: changing(z.tuple([hexParam]), ([pubkey], { state }) => ({
    changes: withoutName(state, pubkey),
  })),
  listnames: listing((state) =>
    [...recordedNames(state)]
      .filter(([, pubkey]) => isMember(state, pubkey))
      .map(([name, pubkey]) => ({ name, pubkey }))
      .sort((a, b) => (a.name < b.name ? -1 : 1)),
  ),
};
