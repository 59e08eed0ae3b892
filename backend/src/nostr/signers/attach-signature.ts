import type { NostrEvent, UnsignedEvent } from "nostr-tools/core";
import { hashEvent, parseEvent } from "../event.ts";
import type { Verifier } from "../verifier.ts";

/** Takes only the signature from a remote signer, so that it cannot change what is signed. */
export function attachSignature(unsigned: UnsignedEvent, sig: unknown, verifier: Verifier) {
  const id = hashEvent(unsigned);
  const event: NostrEvent | string = parseEvent({ ...unsigned, id, sig });
  if (typeof event !== "string" && verifier.verify(event)) return event;
  throw new Error("the signer signed something else, or has switched to another account");
}
