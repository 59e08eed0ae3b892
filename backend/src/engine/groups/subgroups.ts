import { tagValues } from "../events/tags.ts";
import { Refusal } from "../refusal.ts";
import type { Change, Group } from "../relays/records.ts";
import type { RelayState } from "../relays/state.ts";
import { existingGroups, findGroup, putGroup } from "./group.ts";

function editChildren(state: RelayState, parent: string | null, edit: (ids: string[]) => string[]) {
  const group = parent === null ? undefined : findGroup(state, parent);
  if (parent === null || !group) return [];
  return [putGroup(parent, { ...group, children: edit(group.children) })];
}

function leaveParent(state: RelayState, id: string, parent: string | null): Change[] {
  return editChildren(state, parent, (ids) => ids.filter((child) => child !== id));
}

function checkParent(state: RelayState, id: string, parent: string) {
  for (let above: string | null = parent; above !== null; ) {
    if (above === id) throw new Refusal("invalid", "that parent would make a cycle of groups");
    const group = findGroup(state, above);
    if (!group) throw new Refusal("invalid", "the parent group does not exist");
    above = group.parent;
  }
}

/** The parent whose `child` tags name the group. Outsiders read those, so none names a hidden one. */
export function listingParent(group: Group | undefined): string | null {
  return !group || group.hidden ? null : group.parent;
}

/** Saves a group with the parent, and the order of children, that an edit's tags give it. */
export function placeGroup(
  state: RelayState,
  id: string,
  group: Group,
  tags: string[][],
): Change[] {
  const [parent = null, ...others] = tagValues({ tags }, "parent");
  if (others.length > 0) throw new Refusal("invalid", "a group has at most one parent");
  if (parent !== null) checkParent(state, id, parent);
  const named = new Set(tagValues({ tags }, "child"));
  if (!group.children.every((child) => named.has(child))) {
    throw new Refusal("invalid", "an edit must list all of the group's children in child tags");
  }
  const children = [...named].filter((child) => group.children.includes(child));
  const placed = { ...group, parent, children };
  const was = listingParent(findGroup(state, id));
  const is = listingParent(placed);
  if (was === is) return [putGroup(id, placed)];
  const adopted = editChildren(state, is, (ids) => [...ids, id]);
  return [putGroup(id, placed), ...leaveParent(state, id, was), ...adopted];
}

/** Takes a group out of the tree. Its children become roots. */
export function uproot(state: RelayState, id: string, group: Group): Change[] {
  const orphans = existingGroups(state)
    .filter(([, child]) => child.parent === id)
    .map(([childId, child]) => putGroup(childId, { ...child, parent: null }));
  return [...leaveParent(state, id, listingParent(group)), ...orphans];
}
