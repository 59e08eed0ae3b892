import { isGroupState, KIND } from "../events/kinds.ts";
import { LIMITS } from "../limits.ts";
import { afterPlan, type Plan } from "../relays/plan.ts";
import type { Change } from "../relays/records.ts";
import { listKey } from "../relays/signed-state.ts";
import type { RelayState } from "../relays/state.ts";
import { countMemberships } from "./group.ts";

const LIST_KINDS = Object.values(KIND).filter(isGroupState);

function forget(id: string): Change[] {
  return [
    { collection: "groups", key: id, value: null },
    { collection: "calls", key: id, value: null },
    ...LIST_KINDS.map(
      (kind): Change => ({ collection: "published", key: listKey(kind, id), value: null }),
    ),
  ];
}

/**
 * Deleted groups keep records, which are held to the limits on living ones. Past those, the ones
 * that the plan does not touch are forgotten, with their 9008s.
 */
export function withinRemainsLimit(state: RelayState, plan: Plan): Plan {
  const remains = [...afterPlan(state, plan).records.groups].filter(
    ([, group]) => group.status === "deleted",
  );
  let groups = remains.length;
  let members = countMemberships(remains);
  const forgotten: string[] = [];
  for (const [id, group] of remains) {
    if (groups <= LIMITS.groups && members <= LIMITS.groupMemberships) break;
    if (state.records.groups.get(id) !== group) continue;
    forgotten.push(id);
    groups -= 1;
    members -= Object.keys(group.members).length;
  }
  if (forgotten.length === 0) return plan;
  return {
    ...plan,
    changes: [...(plan.changes ?? []), ...forgotten.flatMap(forget)],
    erase: [...(plan.erase ?? []), { tags: { h: forgotten } }],
  };
}
