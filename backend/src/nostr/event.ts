import { hash } from "node:crypto";
import type { NostrEvent } from "nostr-tools/core";

const IS_HEX_DIGIT = new Uint8Array(128);
for (const digit of Buffer.from("0123456789abcdef")) IS_HEX_DIGIT[digit] = 1;

/** By table, since a pattern took a twentieth of the time of a query for 100 authors. */
function isHex(value: unknown, length: number): value is string {
  if (typeof value !== "string" || value.length !== length) return false;
  let all = 1;
  for (let at = 0; at < length; at++) all &= IS_HEX_DIGIT[value.charCodeAt(at)] ?? 0;
  return all === 1;
}

export function isHex32(value: unknown): value is string {
  return isHex(value, 64);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isWholeNumber(value: unknown): value is number {
  return typeof value === "number" && Number.isSafeInteger(value) && value >= 0;
}

function isTag(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}

/**
 * The seven NIP-01 fields of `value`, or a sentence about the first that is wrong.
 * Written by hand because every published event passes through it.
 */
export function parseEvent(value: unknown): NostrEvent | string {
  if (!isRecord(value)) return "an event must be a JSON object";
  const { id, pubkey, created_at, kind, tags, content, sig } = value;
  if (!isHex32(id)) return "id must be 64 lower-case hex digits";
  if (!isHex32(pubkey)) return "pubkey must be 64 lower-case hex digits";
  if (!isWholeNumber(created_at)) return "created_at must be a whole number of seconds";
  if (!isWholeNumber(kind) || kind > 65535) return "kind must be a whole number up to 65535";
  if (!Array.isArray(tags) || !tags.every(isTag)) return "tags must be lists of strings";
  if (typeof content !== "string") return "content must be a string";
  if (!isHex(sig, 128)) return "sig must be 128 lower-case hex digits";
  return { id, pubkey, created_at, kind, tags, content, sig };
}

/** The NIP-01 hash that an event's id must equal. */
export function hashEvent(event: Omit<NostrEvent, "id" | "sig">): string {
  const { pubkey, created_at, kind, tags, content } = event;
  const serialised = JSON.stringify([0, pubkey, created_at, kind, tags, content]);
  return hash("sha256", serialised, "hex");
}

/** The value of the first tag of that name. */
export function tagValue(event: Pick<NostrEvent, "tags">, name: string): string | undefined {
  return event.tags.find((tag) => tag[0] === name)?.[1];
}
