import type { Group } from "../management-methods.ts";

export function groupName(group: Group): string {
  return group.name || group.id;
}

/** The groups above this one, outermost first. The engine allows no loop among them. */
export function ancestorsOf(group: Group, all: readonly Group[]): Group[] {
  const parent = all.find(({ id }) => id === group.parent);
  return parent ? [...ancestorsOf(parent, all), parent] : [];
}

/** By name, with each group followed by its subgroups. */
export function inTreeOrder(all: readonly Group[], parent?: Group): Group[] {
  const ids = new Set(all.map(({ id }) => id));
  const isChild = (group: Group) =>
    parent ? group.parent === parent.id : !ids.has(group.parent ?? "");
  return all
    .filter(isChild)
    .sort((a, b) => groupName(a).localeCompare(groupName(b)))
    .flatMap((group) => [group, ...inTreeOrder(all, group)]);
}
