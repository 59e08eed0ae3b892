import { createHash } from "node:crypto";
import type { NostrEvent } from "nostr-tools/core";

type Tagged = Pick<NostrEvent, "tags">;

const PLAIN_TEXT = /^[ -~]{0,160}$/;

/** The values of every tag of that name. */
export function tagValues({ tags }: Tagged, name: string): string[] {
  const values: string[] = [];
  for (const tag of tags) {
    if (tag[0] === name && tag[1] !== undefined) values.push(tag[1]);
  }
  return values;
}

export function hasTag({ tags }: Tagged, name: string): boolean {
  return tags.some((tag) => tag[0] === name);
}

/** NIP-01 asks relays to index the tags that are named by one letter. */
export function isIndexedTagName(name: string): boolean {
  return name.length === 1 && ((name >= "a" && name <= "z") || (name >= "A" && name <= "Z"));
}

/**
 * A short ASCII stand-in for any text, fit for an index: databases mangle NULs and lone surrogates,
 * and bound a key's length. The hashed form holds a tab, so no plain text can equal it.
 */
export function indexKey(text: string): string {
  if (PLAIN_TEXT.test(text)) return text;
  return `\t${createHash("sha256").update(text, "utf16le").digest("base64url")}`;
}

export function tagKey(name: string, value: string): string {
  return name + indexKey(value);
}

/** The distinct keys under which an event is found by tag. */
export function tagKeys({ tags }: Tagged): Set<string> {
  const keys = new Set<string>();
  for (const [name, value] of tags) {
    if (name && value !== undefined && isIndexedTagName(name)) keys.add(tagKey(name, value));
  }
  return keys;
}
