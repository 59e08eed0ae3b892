import { canSee, type View } from "../../access/read-rule.ts";
import type { Reading } from "../store.ts";
import type { Bind } from "./parameters.ts";

const KINDS = 65_536;

/** By the JSON of what a reader may see of a group, which has only a few forms. */
const kindsBySight = new Map<string, string>();

/** The read rule cannot run in the database, so it is asked here about every kind. */
function visibleKinds(view: View, group: string): string {
  const sight = JSON.stringify(view.groups.get(group));
  const known = kindsBySight.get(sight);
  if (known) return known;
  const ranges: string[] = [];
  let start = 0;
  for (let kind = 0; kind <= KINDS; kind++) {
    if (kind < KINDS && canSee(view, { kind, group, audience: null })) continue;
    if (start < kind) ranges.push(`[${start},${kind})`);
    start = kind + 1;
  }
  const multirange = `{${ranges.join()}}`;
  kindsBySight.set(sight, multirange);
  return multirange;
}

function groupCondition(view: View, bind: Bind): string {
  if (view.groups.size === 0) return "true";
  const groups = [...view.groups.keys()].map((group) => [group, visibleKinds(view, group)]);
  const kinds = bind(JSON.stringify(Object.fromEntries(groups)), "jsonb");
  return `((${kinds} ->> e.group_id)::int4multirange @> e.kind) IS NOT FALSE`;
}

/** The condition that an event, as `e`, is unexpired and passes `canSee` for an open view. */
export function visibleTo({ view, now }: Reading, bind: Bind): string {
  const unexpired = `(e.expires_at <= ${bind(now, "bigint")}) IS NOT TRUE`;
  if (!view) return unexpired;
  return `${unexpired} AND CASE WHEN e.audience IS NULL THEN ${groupCondition(view, bind)}
    ELSE string_to_array(e.audience, ',') && ${bind(view.keys, "text[]")} END`;
}
