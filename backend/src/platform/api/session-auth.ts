import { LRUCache } from "lru-cache";
import type { Clock } from "../../nostr/clock.ts";
import { tagValue } from "../../nostr/event.ts";
import { HTTP_AUTH_KIND, parseAuthHeader } from "../../nostr/http-auth.ts";
import type { Verifier } from "../../nostr/verifier.ts";
import { ApiError } from "./api-error.ts";
import type { Caller } from "./route.ts";

const MAX_AHEAD_SECONDS = 300;
const CACHED_HEADER_BYTES = 16 * 1024 * 1024;

export interface SessionAuthOptions {
  /** The addresses of this API. The first is the one named in refusals. */
  ownUrls: string[];
  admins: string[];
  /** 0 accepts an event of any age. */
  maxAgeSeconds: number;
  verifier: Verifier;
  clock: Clock;
}

function hostAndPort(url: string | undefined): string | undefined {
  if (url === undefined || !/^https?:\/\//i.test(url) || !URL.canParse(url)) return undefined;
  const { hostname, port, protocol } = new URL(url);
  return `${hostname}:${port || (protocol === "https:" ? 443 : 80)}`;
}

function refuse(problem: string): never {
  throw new ApiError("unauthorized", `Sign in to do this: ${problem}.`);
}

/**
 * NIP-98 as a session: one event serves many requests, so that a signer prompts rarely. It is
 * bound to our host and to a time, and on purpose not to the method, path or payload.
 */
export function sessionAuth(options: SessionAuthOptions): (header: string | undefined) => Caller {
  const { ownUrls, admins, maxAgeSeconds, verifier, clock } = options;
  const ownHosts = new Set(ownUrls.flatMap((url) => hostAndPort(url) ?? []));
  const verified = new LRUCache<string, { caller: Caller; createdAt: number }>({
    maxSize: CACHED_HEADER_BYTES,
    sizeCalculation: (_session, header) => header.length,
  });

  function checkAge(createdAt: number): void {
    const age = clock.seconds() - createdAt;
    if (maxAgeSeconds > 0 && age > maxAgeSeconds) {
      refuse(`the auth event is too old; it expired ${maxAgeSeconds} seconds after it was made`);
    }
    if (age < -MAX_AHEAD_SECONDS) {
      refuse("the auth event is over five minutes in the future; check your device's clock");
    }
  }

  return (header = "") => {
    const known = verified.get(header);
    if (known) {
      checkAge(known.createdAt);
      return known.caller;
    }
    const event = parseAuthHeader(header, HTTP_AUTH_KIND);
    if (typeof event === "string") refuse(event);
    if (!ownHosts.has(hostAndPort(tagValue(event, "u")) ?? "")) {
      refuse(`the auth event's u tag must be a URL with the host and port of ${ownUrls[0]}`);
    }
    checkAge(event.created_at);
    if (!verifier.verify(event)) refuse("the auth event's id or signature is not valid");

    const caller = { pubkey: event.pubkey, isAdmin: admins.includes(event.pubkey) };
    verified.set(header, { caller, createdAt: event.created_at });
    return caller;
  };
}
