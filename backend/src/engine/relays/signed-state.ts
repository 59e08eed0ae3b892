import { createHash } from "node:crypto";
import type { EventTemplate, NostrEvent } from "nostr-tools/core";
import { addressKey } from "../events/facts.ts";
import { KIND } from "../events/kinds.ts";
import { groupLists, groupMemberNotices } from "../groups/group-lists.ts";
import { memberLists, memberNotices } from "../members/member-lists.ts";
import type { Selector } from "../store/store.ts";
import type { Change } from "./records.ts";
import type { RelayState } from "./state.ts";

/** A replaceable event that mirrors some state. Null tags mean that it should not exist. */
export interface WantedList {
  kind: number;
  identifier: string;
  tags: string[][] | null;
}

export interface SignedState {
  templates: EventTemplate[];
  changes: Change[];
  erase: Selector[];
}

/** Of a change that moves more members than this, only the lists tell the whole. */
const MAX_NOTICES = 200;

export function listKey(kind: number, identifier: string): string {
  return `${kind}:${identifier}`;
}

/** Brings the lists up to date where they differ from what was last published. */
export function publishLists(state: RelayState, lists: WantedList[], now: number): SignedState {
  const result: SignedState = { templates: [], changes: [], erase: [] };
  for (const { kind, identifier, tags } of lists) {
    const key = listKey(kind, identifier);
    const last = state.records.published.get(key);
    const hash = createHash("sha256").update(JSON.stringify(tags)).digest("base64url");
    if (last ? last.hash === hash && last.signer === state.self : tags === null) continue;
    if (last && (tags === null || last.signer !== state.self)) {
      result.erase.push({ addresses: [addressKey(kind, last.signer, identifier)] });
    }
    // Two changes in one second must not leave the older standing.
    const createdAt = Math.max(now, (last?.createdAt ?? 0) + 1);
    const value = { hash, createdAt, signer: state.self };
    result.changes.push({ collection: "published", key, value });
    if (tags) result.templates.push({ kind, tags, created_at: createdAt, content: "" });
  }
  return result;
}

/**
 * What the relay signs when its state goes from `before` to `after`: the lists, and a notice of each
 * member who came or went. With no `before`, every list is checked. `cause` is the client's event.
 */
export function signedState(
  before: RelayState | undefined,
  after: RelayState,
  now: number,
  cause?: NostrEvent,
): SignedState {
  const since = before?.self === after.self ? before : undefined;
  const lists = [...memberLists(since, after), ...groupLists(since, after)];
  const result = publishLists(after, lists, now);
  if (!before) return result;
  const lastTime = (kind: number, identifier: string) =>
    before.records.published.get(listKey(kind, identifier))?.createdAt ?? 0;
  // A notice takes the time of the list that it explains, and so is later than any before it.
  const notices = [
    ...memberNotices(before, after, Math.max(now, lastTime(KIND.memberList, "") + 1)),
    ...groupMemberNotices(before, after, { now, cause, lastTime }),
  ];
  result.templates.push(...notices.slice(0, MAX_NOTICES));
  return result;
}
