import type { NostrEvent } from "nostr-tools/core";
import { HTTP_AUTH_KIND, parseAuthHeader } from "../../nostr/http-auth.ts";
import type { Signatures } from "../threads/signatures.ts";
import { jsonError } from "./json-error.ts";

/** A NIP-98 header's event, well formed and nothing more, so that cheap refusals can come first. */
export function readAuthEvent(header: string | undefined): NostrEvent {
  const event = parseAuthHeader(header, HTTP_AUTH_KIND);
  if (typeof event === "string") throw jsonError(401, event);
  return event;
}

export async function requireSignature(signatures: Signatures, event: NostrEvent): Promise<void> {
  const isSound = await signatures.verify(event);
  if (!isSound) throw jsonError(401, "the auth event's signature is wrong");
}
