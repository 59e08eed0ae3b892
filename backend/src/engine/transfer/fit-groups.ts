import { countMemberships, existingGroups } from "../groups/group.ts";
import { listingParent } from "../groups/subgroups.ts";
import { LIMITS } from "../limits.ts";
import type { Group } from "../relays/records.ts";
import type { RelayState } from "../relays/state.ts";

/** Keeps the links that join two groups of the file and make no cycle, and mirrors them. */
function mendTree(groups: Map<string, Group>): void {
  for (const [id, group] of groups) {
    const seen = new Set([id]);
    let above = group.parent;
    while (above !== null && !seen.has(above) && groups.get(above)?.status === "open") {
      seen.add(above);
      above = groups.get(above)?.parent ?? null;
    }
    const isBroken = above === id || (above !== null && above === group.parent);
    if (isBroken) groups.set(id, { ...group, parent: null });
  }
  for (const [id, group] of groups) {
    const candidates = new Set([...group.children, ...groups.keys()]);
    const children = [...candidates].filter((child) => listingParent(groups.get(child)) === id);
    groups.set(id, { ...group, children });
  }
}

/** As many of a file's groups and their members as the relay has room for, as a sound tree. */
export function fitGroups(state: RelayState, groups: [string, Group][]): Map<string, Group> {
  const existing = existingGroups(state);
  let groupRoom = LIMITS.groups - existing.length;
  let memberRoom = LIMITS.groupMemberships - countMemberships(existing);

  const fitted = new Map<string, Group>();
  for (const [id, group] of groups) {
    // One that has events in the file took its place when it was sealed.
    if (!state.records.groups.has(id) && groupRoom-- <= 0) continue;
    const members = Object.entries(group.members).slice(0, Math.max(0, memberRoom));
    memberRoom -= members.length;
    fitted.set(id, { ...group, members: Object.fromEntries(members) });
  }
  mendTree(fitted);
  return fitted;
}
