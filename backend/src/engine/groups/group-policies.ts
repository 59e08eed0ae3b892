import type { Write } from "../access/write-policies.ts";
import { isGroupCommand, isGroupModeration, KIND } from "../events/kinds.ts";
import { tagValues } from "../events/tags.ts";
import { LIMITS } from "../limits.ts";
import { findGroup, groupsNamedBy, isInsider, isWithdrawal, NO_SUCH_GROUP } from "./group.ts";

const MAX_REFERENCES = 50;
const RELAYED_COMMAND_SECONDS = 10 * 60;

function isSupportedKind(metadata: string[][], kind: number): boolean {
  const supported = metadata.find(([name]) => name === "supported_kinds");
  if (!supported || kind === KIND.report) return true;
  return supported.includes(String(kind));
}

function timeRefusal({ event, keys, now }: Write): string | undefined {
  const age = now - event.created_at;
  if (age > LIMITS.groupPastSeconds) {
    return `invalid: a group takes no event older than ${LIMITS.groupPastSeconds / 3600} hours`;
  }
  // Under `public_write` anyone could replay what an admin signed for an earlier group of this id.
  const isRelayed = isGroupModeration(event.kind) && !keys.includes(event.pubkey);
  if (!isRelayed || age <= RELAYED_COMMAND_SECONDS) return undefined;
  const prefix = keys.length === 0 ? "auth-required" : "restricted";
  return `${prefix}: only its author may send a moderation event this old`;
}

/** Who may post in a group. One that exists keeps its rules while groups are switched off. */
export function groupRules(write: Write): string | undefined {
  const { state, event } = write;
  if (isWithdrawal(event.kind)) return undefined;
  const { enabled } = state.config.groups;
  const isCommand = isGroupCommand(event.kind);
  if (isCommand && !enabled) return "blocked: groups are switched off on this relay";
  const ids = groupsNamedBy(event);
  const [id] = ids;
  if (id === undefined) return undefined;
  if (!enabled && !ids.some((named) => state.records.groups.has(named))) return undefined;
  if (ids.some((other) => other !== id)) return "invalid: an event belongs to one group at most";
  const untimely = timeRefusal(write);
  if (untimely || isCommand) return untimely;

  const group = findGroup(state, id);
  if (!group) return `invalid: ${NO_SUCH_GROUP}`;
  if (group.restricted && !isInsider(state, group, event.pubkey)) {
    return group.hidden
      ? `invalid: ${NO_SUCH_GROUP}`
      : "restricted: only this group's members may post in it";
  }
  if (isSupportedKind(group.tags, event.kind)) return undefined;
  return `blocked: this group does not take kind ${event.kind}`;
}

async function findUnknownReference({ relay, now }: Write, references: string[]) {
  for (const idPrefix of references.slice(0, MAX_REFERENCES)) {
    if (!/^[0-9a-f]{8}$/.test(idPrefix)) return "invalid: a previous reference is 8 hex digits";
    const [found] = await relay.store.query({ idPrefix }, 1, { now });
    if (!found) return `invalid: the previous event ${idPrefix} is not on this relay`;
  }
  return undefined;
}

/** NIP-29's timeline references must name events that this relay has. */
export function timelineReferences(write: Write) {
  const { event, state } = write;
  const references = event.tags.flatMap((tag) => (tag[0] === "previous" ? tag.slice(1) : []));
  if (references.length === 0 || !state.config.groups.enabled) return undefined;
  return tagValues(event, "h").length > 0 ? findUnknownReference(write, references) : undefined;
}
