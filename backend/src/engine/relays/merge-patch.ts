import { isRecord } from "../../nostr/event.ts";

/** RFC 7396: objects merge, null removes, and anything else replaces. */
export function mergePatch(target: unknown, patch: unknown, depth = 0): unknown {
  // No config nests this deep, so what is below needs no merging to be refused or ignored.
  if (!isRecord(patch) || depth > 8) return patch;
  const merged = new Map(Object.entries(isRecord(target) ? target : {}));
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) merged.delete(key);
    else merged.set(key, mergePatch(merged.get(key), value, depth + 1));
  }
  return Object.fromEntries(merged);
}
