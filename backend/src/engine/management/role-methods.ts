import { z } from "zod";
import { LIMITS } from "../limits.ts";
import { memberRecord } from "../members/membership.ts";
import { isMember } from "../members/roster.ts";
import { Refusal } from "../refusal.ts";
import type { Change, Member } from "../relays/records.ts";
import type { RelayState } from "../relays/state.ts";
import { changing, hexParam, listing, type Method, textParam } from "./method.ts";

const roleId = z.string().regex(/^[^\p{Cc}\p{Cs}]{1,64}$/u, "must be 1 to 64 characters");

/** Clients send these as numbers, or as the text that the role's tags hold. */
function numberParam(schema: z.ZodNumber) {
  const fromText = (value: unknown) => (typeof value === "string" ? Number(value) : value);
  return z.preprocess(
    (value) => (value === "" ? null : (fromText(value) ?? null)),
    schema.nullable(),
  );
}

const definition = z.tuple([
  roleId,
  textParam,
  textParam,
  numberParam(z.number().min(0).max(360)),
  numberParam(z.number().int()),
]);

function define([key, label, description, color, order]: z.output<typeof definition>) {
  const change: Change = { collection: "roles", key, value: { label, description, color, order } };
  return { changes: [change] };
}

function requireRole(state: RelayState, id: string) {
  if (!state.records.roles.has(id)) throw new Refusal("invalid", "there is no such role");
}

function withoutRole(pubkey: string, member: Member, id: string): Change {
  const roles = member.roles.filter((role) => role !== id);
  return { collection: "members", key: pubkey, value: { ...member, roles } };
}

export const roleMethods: Record<string, Method> = {
  createrole: changing(definition, (params, { state: { records } }) => {
    if (records.roles.has(params[0])) throw new Refusal("duplicate", "that role already exists");
    if (records.roles.size >= LIMITS.roles) {
      throw new Refusal("blocked", `a relay has at most ${LIMITS.roles} roles`);
    }
    return define(params);
  }),
  editrole: changing(definition, (params, { state }) => {
    requireRole(state, params[0]);
    return define(params);
  }),
  deleterole: changing(z.tuple([roleId]), ([id], { state }) => {
    const holders = [...state.records.members].filter(([, member]) => member.roles.includes(id));
    const unassigned = holders.map(([pubkey, member]) => withoutRole(pubkey, member, id));
    return { changes: [{ collection: "roles", key: id, value: null }, ...unassigned] };
  }),
  assignrole: changing(z.tuple([hexParam, roleId]), ([pubkey, id], { state, now }) => {
    requireRole(state, id);
    if (!isMember(state, pubkey)) throw new Refusal("invalid", "only a member can be given a role");
    const member = memberRecord(state, pubkey, now);
    const value = { ...member, roles: [...new Set([...member.roles, id])] };
    return { changes: [{ collection: "members", key: pubkey, value }] };
  }),
  unassignrole: changing(z.tuple([hexParam, roleId]), ([pubkey, id], { state }) => {
    const member = state.records.members.get(pubkey);
    return { changes: member ? [withoutRole(pubkey, member, id)] : [] };
  }),
  listroles: listing(({ records }) =>
    [...records.roles]
      .map(([id, role]) => ({ id, ...role }))
      .sort((a, b) => (a.order ?? 0) - (b.order ?? 0) || a.id.localeCompare(b.id)),
  ),
};
