import { isHex32 } from "../../nostr/event.ts";
import type { Relay } from "../relays/relay.ts";
import { refuse } from "./refuse.ts";
import type { Bytes } from "./stage.ts";

export const MAX_BLOB_BYTES = 100 * 1024 * 1024;

export const tooLarge = () => refuse(413, "a file is at most 100 MB");
export const storageFull = () => refuse(413, "this relay has reached its storage limit");

/** The room that is left for a blob. One that the relay already has takes none. */
export async function roomFor({ state, store }: Relay, hash: string | undefined): Promise<number> {
  const limit = state.config.limits.storage_bytes;
  if (limit === undefined) return Infinity;
  const known = isHex32(hash) ? await store.getBlob(hash) : undefined;
  return Math.max(known?.size ?? 0, limit - (await store.usage()).bytes);
}

export function requireFit(size: number, room: number): void {
  if (size > MAX_BLOB_BYTES) throw tooLarge();
  if (size > room) throw storageFull();
}

/** Ends a body as soon as it is too large, whatever length it announced. */
export async function* whileFitting(body: Bytes, room: number): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const piece of body) {
    size += piece.length;
    requireFit(size, room);
    yield piece;
  }
}
