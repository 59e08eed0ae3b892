import { createHash } from "node:crypto";
import type { EventTemplate, NostrEvent } from "nostr-tools/core";
import { parseEvent, tagValue } from "./event.ts";

export const HTTP_AUTH_KIND = 27235;
const STRICT_WINDOW_SECONDS = 60;

export interface SignedRequest {
  /** The address as the client sees it, which behind a proxy is not the one that we listen on. */
  url: string;
  method: string;
  body?: string | Uint8Array;
}

/**
 * The event in an `Authorization: Nostr …` header (NIP-98, BUD-11), or a sentence about what is
 * wrong. Its signature is not yet checked. Base64 and base64url both pass, padded or not.
 */
export function parseAuthHeader(header: string | undefined, kind: number): NostrEvent | string {
  if (!header) return "the Authorization header is missing";
  const token = /^Nostr +([\w+/-]+)={0,2}$/i.exec(header.trim())?.[1];
  if (!token) return "the Authorization header must be “Nostr” and a base64 event";
  let json: unknown;
  try {
    json = JSON.parse(Buffer.from(token, "base64").toString());
  } catch {
    return "the Authorization header does not hold a JSON event";
  }
  const event = parseEvent(json);
  if (typeof event === "string") return `the auth event is malformed: ${event}`;
  return event.kind === kind ? event : `the auth event must be of kind ${kind}`;
}

function sha256Hex(body: string | Uint8Array): string {
  return createHash("sha256").update(body).digest("hex");
}

function isSameUrl(signed: string | undefined, url: string): boolean {
  if (signed === undefined || !URL.canParse(signed) || !URL.canParse(url)) return false;
  return new URL(signed).href === new URL(url).href;
}

/** Why a NIP-98 event does not cover this very request, if it does not. */
export function strictAuthProblem(
  event: NostrEvent,
  request: SignedRequest,
  now: number,
): string | undefined {
  if (Math.abs(now - event.created_at) > STRICT_WINDOW_SECONDS) {
    return `the auth event must be made within ${STRICT_WINDOW_SECONDS} seconds of now`;
  }
  if (!isSameUrl(tagValue(event, "u"), request.url)) {
    return `the auth event's u tag must be ${request.url}`;
  }
  if (tagValue(event, "method")?.toUpperCase() !== request.method.toUpperCase()) {
    return `the auth event's method tag must be ${request.method}`;
  }
  const payload = tagValue(event, "payload");
  if (payload !== undefined && payload.toLowerCase() !== sha256Hex(request.body ?? "")) {
    return "the auth event's payload tag is not the hash of the body";
  }
  return undefined;
}

export function authTemplate({ url, method, body }: SignedRequest, now: number): EventTemplate {
  const tags = [
    ["u", url],
    ["method", method],
  ];
  if (body !== undefined) tags.push(["payload", sha256Hex(body)]);
  return { kind: HTTP_AUTH_KIND, created_at: now, tags, content: "" };
}

export function encodeAuthHeader(event: NostrEvent): string {
  return `Nostr ${Buffer.from(JSON.stringify(event)).toString("base64")}`;
}
