import { setImmediate } from "node:timers/promises";
import type { NostrEvent } from "nostr-tools/core";
import { tagValue } from "../../nostr/event.ts";
import { isGroupModeration, KIND } from "../events/kinds.ts";
import { tagValues } from "../events/tags.ts";
import { authoriseCommand } from "../groups/authorise-command.ts";
import { planCommand } from "../groups/commands.ts";
import { ADMIN_ROLE, emptyGroup, putGroup } from "../groups/group.ts";
import { Refusal } from "../refusal.ts";
import { afterPlan, type Plan } from "../relays/plan.ts";
import type { Group } from "../relays/records.ts";
import type { RelayState } from "../relays/state.ts";
import { formerKeys, formerLists, type GroupLists, withLists } from "./former-lists.ts";
import type { NumberedEvent } from "./group-import.ts";

interface Replay {
  groups: Map<string, Group>;
  accepted: (NumberedEvent & Pick<Plan, "erase" | "tombstones">)[];
  refused: { line: number; reason: string }[];
}

const groupOf = (event: NostrEvent) => tagValue(event, "h") ?? "";

/** Whether a file may say what this group is. Those that the relay has keep their state. */
export function isUnsettled(state: RelayState, id: string): boolean {
  return (state.records.groups.get(id)?.status ?? "importing") === "importing";
}

/** Within a second, a group is made first and deleted last. Otherwise the file's order stands. */
function inOrderOfHistory(commands: NumberedEvent[]): NumberedEvent[] {
  const rank = ({ event: { kind } }: NumberedEvent) =>
    Number(kind === KIND.deleteGroup) - Number(kind === KIND.createGroup);
  return commands.toSorted((a, b) => a.event.created_at - b.event.created_at || rank(a) - rank(b));
}

function step(state: RelayState, event: NostrEvent, isVouchedFor: boolean): Plan {
  const id = groupOf(event);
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

/** Whether a former relay must have obeyed a command's author, whatever the history says. */
function formerAuthority(commands: NumberedEvent[], lists: Map<string, GroupLists>) {
  // Only a manager could create a group there, and a manager administers them all.
  const managers = new Set<string>();
  for (const { event } of commands) {
    if (event.kind === KIND.createGroup && lists.has(groupOf(event))) managers.add(event.pubkey);
  }
  return (event: NostrEvent) => {
    const own = lists.get(groupOf(event));
    if (!own) return false;
    if (!isGroupModeration(event.kind) || managers.has(event.pubkey)) return true;
    const admins = own.get(KIND.groupAdmins);
    return admins !== undefined && tagValues(admins, "p").includes(event.pubkey);
  };
}

/**
 * The groups that a file's commands and lists describe. Each command needs the signature of an
 * admin, a manager or a former relay, whose lists then have the last word.
 */
export async function replayGroups(
  present: RelayState,
  commands: NumberedEvent[],
  listEvents: NostrEvent[],
): Promise<Replay> {
  const relayKeys = formerKeys(listEvents, present.self);
  const lists = formerLists(listEvents, relayKeys);
  const hadAuthority = formerAuthority(commands, lists);
  const replay: Replay = { groups: new Map(), accepted: [], refused: [] };
  let state: RelayState = { ...present, records: { ...present.records, groups: new Map() } };

  for (const [index, { line, event }] of inOrderOfHistory(commands).entries()) {
    if (index % 100 === 0) await setImmediate();
    const isVouchedFor = relayKeys.has(event.pubkey) || hadAuthority(event);
    try {
      const plan = step(state, event, isVouchedFor);
      state = afterPlan(state, plan);
      const { erase, tombstones } = isUnsettled(present, groupOf(event)) ? plan : {};
      replay.accepted.push({ line, event, erase, tombstones });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const isHarmless = !isGroupModeration(event.kind) && error.prefix === "duplicate";
      if (isVouchedFor || isHarmless) replay.accepted.push({ line, event });
      else replay.refused.push({ line, reason: error.reason });
    }
  }

  replay.groups = new Map(state.records.groups);
  for (const [id, own] of lists) {
    replay.groups.set(id, withLists(replay.groups.get(id) ?? emptyGroup(), own));
  }
  return replay;
}
