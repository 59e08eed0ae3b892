import { tagValue } from "../../nostr/event.ts";
import { isGroupModeration, KIND } from "../events/kinds.ts";
import { isManager } from "../members/roster.ts";
import { Refusal } from "../refusal.ts";
import type { RelayState } from "../relays/state.ts";
import type { GroupCommand } from "./commands.ts";
import { findGroup, isGroupAdmin, isInsider, NO_SUCH_GROUP } from "./group.ts";

function authoriseParent(state: RelayState, command: GroupCommand) {
  const parentId = tagValue(command, "parent");
  const parent = parentId === undefined ? undefined : findGroup(state, parentId);
  if (!parent || isGroupAdmin(state, parent, command.pubkey)) return;
  if (parent.hidden && !isInsider(state, parent, command.pubkey)) {
    throw new Refusal("invalid", "the parent group does not exist");
  }
  throw new Refusal("restricted", "only an admin of the parent group may put a group under it");
}

/** Managers create groups and administer all of them; a group's admins administer theirs. */
export function authoriseCommand(state: RelayState, command: GroupCommand): void {
  const { kind, pubkey } = command;
  if (!isGroupModeration(kind)) return;
  const group = findGroup(state, tagValue(command, "h") ?? "");
  const isKnown = group !== undefined && (!group.hidden || isInsider(state, group, pubkey));
  if (kind === KIND.createGroup) {
    // Flotilla sends 9007 before each edit, and goes on only if the refusal says "already".
    if (isKnown) throw new Refusal("duplicate", "group already exists");
    if (!isManager(state, pubkey)) {
      throw new Refusal("restricted", "only the relay's managers may create groups");
    }
    return;
  }
  if (!isKnown) throw new Refusal("invalid", NO_SUCH_GROUP);
  if (!isGroupAdmin(state, group, pubkey)) {
    throw new Refusal("restricted", "only this group's admins may do that");
  }
  if (kind === KIND.editGroup) authoriseParent(state, command);
}
