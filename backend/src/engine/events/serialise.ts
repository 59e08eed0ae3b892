import type { NostrEvent } from "nostr-tools/core";

const SIGNATURE_AND_END = 128 + '"}'.length;

/** The form in which events are stored and sent. The signature comes last. */
export function serialise(event: NostrEvent): string {
  const { id, pubkey, created_at, kind, tags, content, sig } = event;
  return JSON.stringify({ id, pubkey, created_at, kind, tags, content, sig });
}

export function withoutSignature(json: string): string {
  return `${json.slice(0, -SIGNATURE_AND_END)}"}`;
}
