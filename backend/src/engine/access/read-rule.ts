import type { EventFacts } from "../events/facts.ts";
import { isGroupModeration, isGroupState, KIND } from "../events/kinds.ts";
import { indexKey } from "../events/tags.ts";
import { isInsider } from "../groups/group.ts";
import { isBanned, isManager, isMember } from "../members/roster.ts";
import { withJoinPage } from "../members/ways-in.ts";
import type { RelayState } from "../relays/state.ts";

interface GroupSight {
  metadata: boolean;
  messages: boolean;
  deleted: boolean;
}

/** A relay's state as it bears on one reader. Plain data, so that it can go to another thread. */
export interface View {
  /** Whether the reader may read the relay at all. */
  open: boolean;
  keys: string[];
  /** Only the groups of which something is withheld. */
  groups: Map<string, GroupSight>;
  withSignatures: boolean;
}

const DESCRIBING_KINDS: number[] = [KIND.groupMetadata, KIND.groupAdmins, KIND.groupRoles];

/** Why someone who has authenticated as these keys may not read the relay, if they may not. */
export function readRefusal(state: RelayState, keys: string[]): string | undefined {
  if (keys.some((key) => isMember(state, key))) return undefined;
  if (keys.some((key) => isBanned(state, key))) return "restricted: you are banned from this relay";
  if (state.config.policy.public_read) return undefined;
  const refusal =
    keys.length === 0
      ? "auth-required: only members may read this relay"
      : "restricted: you are not a member of this relay";
  return withJoinPage(state, refusal);
}

export function viewOf(state: RelayState, authenticated: string[]): View {
  const { public_read, strip_signatures } = state.config.policy;
  const keys = authenticated.filter((key) =>
    public_read ? !isBanned(state, key) : isMember(state, key),
  );
  const groups = new Map<string, GroupSight>();
  for (const [id, group] of state.records.groups) {
    const isInside = keys.some((key) => isInsider(state, group, key));
    const metadata = isInside || !group.hidden;
    const messages = isInside || !group.private;
    const deleted = group.status === "deleted";
    if (!metadata || !messages || deleted) {
      groups.set(indexKey(id), { metadata, messages, deleted });
    }
  }
  return {
    open: readRefusal(state, authenticated) === undefined,
    keys,
    groups,
    withSignatures: !strip_signatures || keys.some((key) => isManager(state, key)),
  };
}

/** The one read rule: history, live delivery, COUNT, search, negentropy and push all ask it. */
export function canSee(view: View, { kind, group, audience }: EventFacts): boolean {
  if (!view.open) return false;
  if (audience !== null) return view.keys.some((key) => audience.includes(key));
  const sight = group === null ? undefined : view.groups.get(group);
  if (!sight) return true;
  if (sight.deleted) return kind === KIND.deleteGroup && sight.metadata;
  if (DESCRIBING_KINDS.includes(kind)) return sight.metadata;
  if (isGroupState(kind) || isGroupModeration(kind)) return sight.metadata && sight.messages;
  return sight.messages;
}
