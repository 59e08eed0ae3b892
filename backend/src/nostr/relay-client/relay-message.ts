import type { NostrEvent } from "nostr-tools/core";
import { parseEvent } from "../event.ts";
import { foreignJson, foreignText } from "./foreign-text.ts";

export type RelayMessage =
  | { type: "EVENT"; subscription: string; event: NostrEvent }
  | { type: "EOSE"; subscription: string }
  | { type: "CLOSED"; subscription: string; message: string }
  | { type: "OK"; eventId: string; accepted: boolean; message: string }
  | { type: "AUTH"; challenge: string };

const MAX_CHALLENGE_LENGTH = 1024;

/** The NIP-01 or NIP-42 message in `text`, if it is one that a client acts on. */
export function parseRelayMessage(text: string): RelayMessage | undefined {
  const json = foreignJson(text);
  if (!Array.isArray(json)) return undefined;
  const [type, subject, first, second]: unknown[] = json;
  if (typeof subject !== "string") return undefined;
  switch (type) {
    case "EVENT": {
      const event = parseEvent(first);
      return typeof event === "string" ? undefined : { type, subscription: subject, event };
    }
    case "EOSE":
      return { type, subscription: subject };
    case "CLOSED":
      return { type, subscription: subject, message: foreignText(first) };
    case "OK":
      return { type, eventId: subject, accepted: first === true, message: foreignText(second) };
    case "AUTH":
      return subject.length > MAX_CHALLENGE_LENGTH ? undefined : { type, challenge: subject };
    default:
      return undefined;
  }
}
