import { randomBytes } from "node:crypto";
import { z } from "zod";
import { tagValue } from "../../nostr/event.ts";
import { KIND } from "../events/kinds.ts";
import { planCommand } from "../groups/commands.ts";
import { ADMIN_ROLE, emptyGroup, existingGroups, requireGroup } from "../groups/group.ts";
import { metadataTags } from "../groups/metadata.ts";
import { Refusal } from "../refusal.ts";
import { afterPlan, type Plan } from "../relays/plan.ts";
import type { Group } from "../relays/records.ts";
import type { RelayState } from "../relays/state.ts";
import { changing, hexParam, listing, type Method } from "./method.ts";

const fieldsParam = z
  .object({
    name: z.string(),
    about: z.string(),
    picture: z.string(),
    private: z.boolean(),
    restricted: z.boolean(),
    hidden: z.boolean(),
    closed: z.boolean(),
    livekit: z.boolean(),
    parent: z.string().nullable(),
  })
  .partial();

function describeGroup([id, group]: [string, Group]) {
  const members = Object.keys(group.members);
  return {
    id,
    name: tagValue(group, "name") ?? "",
    about: tagValue(group, "about") ?? "",
    picture: tagValue(group, "picture") ?? "",
    private: group.private,
    restricted: group.restricted,
    hidden: group.hidden,
    closed: group.closed,
    livekit: group.livekit,
    parent: group.parent,
    members,
    admins: members.filter((pubkey) => group.members[pubkey]?.includes(ADMIN_ROLE)),
  };
}

function editedTags(id: string, group: Group, fields: z.output<typeof fieldsParam>): string[][] {
  const { name, about, picture, ...settings } = fields;
  let { tags } = group;
  for (const [field, text] of Object.entries({ name, about, picture })) {
    if (text === undefined || text === tagValue(group, field)) continue;
    tags = [...tags.filter((tag) => tag[0] !== field), ...(text ? [[field, text]] : [])];
  }
  return [["h", id], ...metadataTags({ ...group, ...settings, tags })];
}

/** The relay signs the command, so that clients and exports see the group's whole history. */
function ownCommand(state: RelayState, kind: number, tags: string[][], now: number): Plan {
  const plan = planCommand(state, { kind, tags, pubkey: state.self });
  return { ...plan, announce: [{ kind, tags, created_at: now, content: "" }] };
}

function withResult(state: RelayState, id: string, plan: Plan) {
  return { ...plan, result: describeGroup([id, requireGroup(afterPlan(state, plan), id)]) };
}

const creation = z.tuple([z.string().nullish(), fieldsParam.nullish()]);
const addition = z.tuple([z.string(), hexParam, z.array(z.string()).nullish()]);

export const groupMethods: Record<string, Method> = {
  listgroups: listing((state) => existingGroups(state).map(describeGroup)),
  creategroup: changing(creation, ([given, fields], { state, now, actor }) => {
    if (!state.config.groups.enabled) {
      throw new Refusal("blocked", "groups are switched off on this relay");
    }
    const id = given || randomBytes(6).toString("hex");
    const tags = editedTags(id, emptyGroup(), fields ?? {});
    const plan = planCommand(state, { kind: KIND.createGroup, tags, pubkey: actor ?? state.self });
    const announce = [{ kind: KIND.createGroup, tags, created_at: now, content: "" }];
    return withResult(state, id, { ...plan, announce });
  }),
  editgroup: changing(z.tuple([z.string(), fieldsParam]), ([id, fields], { state, now }) => {
    const tags = editedTags(id, requireGroup(state, id), fields);
    return withResult(state, id, ownCommand(state, KIND.editGroup, tags, now));
  }),
  deletegroup: changing(z.tuple([z.string()]), ([id], { state, now }) =>
    ownCommand(state, KIND.deleteGroup, [["h", id]], now),
  ),
  // These two need no announcement: the relay gives notice of every change of members.
  addgroupmember: changing(addition, ([id, pubkey, roles], { state }) => {
    const tags = [
      ["h", id],
      ["p", pubkey, ...(roles ?? [])],
    ];
    return planCommand(state, { kind: KIND.putUser, tags, pubkey: state.self });
  }),
  removegroupmember: changing(z.tuple([z.string(), hexParam]), ([id, pubkey], { state }) => {
    const tags = [
      ["h", id],
      ["p", pubkey],
    ];
    return planCommand(state, { kind: KIND.removeUser, tags, pubkey: state.self });
  }),
};
