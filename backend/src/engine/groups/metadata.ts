import { hasTag } from "../events/tags.ts";
import { Refusal } from "../refusal.ts";
import type { Group } from "../relays/records.ts";

const FLAGS = ["private", "restricted", "hidden", "closed", "livekit"] as const;

const MAX_METADATA_LENGTH = 32 * 1024;

const ABOUT_THE_EVENT = ["h", "d", "-", "previous", "expiration", "client", "nonce"];
const TREE_LINKS = ["parent", "child"];
/** Of an earlier NIP-29. */
const FORMER_FLAGS = ["public", "open", "visible", "unrestricted"];
const NOT_METADATA = new Set([...FLAGS, ...ABOUT_THE_EVENT, ...TREE_LINKS, ...FORMER_FLAGS]);

/** An edit states all the metadata, so whatever it leaves out is gone. */
export function withMetadata(group: Group, tags: string[][]): Group {
  const edited = { ...group, tags: tags.filter(([name]) => name && !NOT_METADATA.has(name)) };
  if (JSON.stringify(edited.tags).length > MAX_METADATA_LENGTH) {
    throw new Refusal("invalid", `a group's metadata is limited to ${MAX_METADATA_LENGTH} bytes`);
  }
  for (const flag of FLAGS) edited[flag] = hasTag({ tags }, flag);
  return edited;
}

/** Leaves out the tags that would make another relay's metadata too long, but never a flag. */
export function fitMetadata(tags: string[][]): string[][] {
  let room = MAX_METADATA_LENGTH - "[]".length;
  return tags.filter((tag) => {
    if (NOT_METADATA.has(tag[0] ?? "")) return true;
    const length = JSON.stringify(tag).length + ",".length;
    if (length > room) return false;
    room -= length;
    return true;
  });
}

/** The tags of kind 39000 or 9002, but for the one that names the group. */
export function metadataTags(group: Group): string[][] {
  return [
    ...group.tags,
    ...FLAGS.filter((flag) => group[flag]).map((flag) => [flag]),
    ...(group.parent === null ? [] : [["parent", group.parent]]),
    ...group.children.map((child) => ["child", child]),
  ];
}
