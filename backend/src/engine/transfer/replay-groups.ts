import { setImmediate } from "node:timers/promises";
import type { NostrEvent } from "nostr-tools/core";
import { tagValue } from "../../nostr/event.ts";
import { isGroupModeration, KIND } from "../events/kinds.ts";
import { authoriseCommand } from "../groups/authorise-command.ts";
import { planCommand } from "../groups/commands.ts";
import { ADMIN_ROLE, emptyGroup, putGroup } from "../groups/group.ts";
import { LIMITS } from "../limits.ts";
import { Refusal } from "../refusal.ts";
import { afterPlan, type Plan } from "../relays/plan.ts";
import type { Group } from "../relays/records.ts";
import type { RelayState } from "../relays/state.ts";
import { formerLists, withLists } from "./former-lists.ts";
import type { NumberedEvent } from "./group-import.ts";

interface Replay {
  groups: Map<string, Group>;
  accepted: (NumberedEvent & Pick<Plan, "erase" | "tombstones">)[];
  refused: { line: number; reason: string }[];
}

/** Within a second, a group is made first and deleted last. Otherwise the file's order stands. */
function inOrderOfHistory(commands: NumberedEvent[]): NumberedEvent[] {
  const rank = ({ event: { kind } }: NumberedEvent) =>
    Number(kind === KIND.deleteGroup) - Number(kind === KIND.createGroup);
  return commands.toSorted((a, b) => a.event.created_at - b.event.created_at || rank(a) - rank(b));
}

function step(state: RelayState, event: NostrEvent, isVouchedFor: boolean): Plan {
  const id = tagValue(event, "h") ?? "";
  if (event.kind === KIND.createGroup) return { changes: planCommand(state, event).changes };
  // A deleted group leaves only its 9008 behind, and a vanished founder takes the 9007 along.
  const isFirst =
    !state.records.groups.has(id) && (isVouchedFor || event.kind === KIND.deleteGroup);
  const founder = { ...emptyGroup(), members: { [event.pubkey]: [ADMIN_ROLE] } };
  const founding = isFirst ? [putGroup(id, isVouchedFor ? emptyGroup() : founder)] : [];
  const founded = afterPlan(state, { changes: founding });
  if (!isVouchedFor) authoriseCommand(founded, event);
  const plan = planCommand(founded, event);
  const bound = event.kind === KIND.deleteGroup ? { until: event.created_at } : {};
  const erase = plan.erase?.map((selector) => ({ ...selector, ...bound }));
  return { ...plan, erase, changes: [...founding, ...(plan.changes ?? [])] };
}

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
    const children = [...candidates].filter((child) => groups.get(child)?.parent === id);
    groups.set(id, { ...group, children });
  }
}

/**
 * The groups that a file's commands and lists describe. Where a NIP-29 relay listed a group, its
 * history is taken as that relay enforced it; elsewhere each command needs an admin's signature.
 */
export async function replayGroups(
  present: RelayState,
  commands: NumberedEvent[],
  listEvents: NostrEvent[],
): Promise<Replay> {
  const lists = formerLists(listEvents);
  const isNew = (id: string) =>
    (present.records.groups.get(id)?.status ?? "importing") === "importing";
  const replay: Replay = { groups: new Map(), accepted: [], refused: [] };
  let state: RelayState = { ...present, records: { ...present.records, groups: new Map() } };

  for (const [index, { line, event }] of inOrderOfHistory(commands).entries()) {
    if (index % 100 === 0) await setImmediate();
    const id = tagValue(event, "h") ?? "";
    try {
      const plan = step(state, event, lists.has(id));
      state = afterPlan(state, plan);
      const { erase, tombstones } = isNew(id) ? plan : {};
      replay.accepted.push({ line, event, erase, tombstones });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const isHarmless = !isGroupModeration(event.kind) && error.prefix === "duplicate";
      if (lists.has(id) || isHarmless) replay.accepted.push({ line, event });
      else replay.refused.push({ line, reason: error.reason });
    }
  }

  const groups = new Map(state.records.groups);
  for (const [id, own] of lists) groups.set(id, withLists(groups.get(id) ?? emptyGroup(), own));
  replay.groups = new Map([...groups].filter(([id]) => isNew(id)).slice(0, LIMITS.groups));
  mendTree(replay.groups);
  return replay;
}
