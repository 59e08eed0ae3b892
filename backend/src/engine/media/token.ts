import type { Context } from "hono";
import { tagValue } from "../../nostr/event.ts";
import { parseAuthHeader } from "../../nostr/http-auth.ts";
import { expiryOf } from "../events/facts.ts";
import { tagValues } from "../events/tags.ts";
import type { RelayEnv } from "../http/visit.ts";
import { refuse } from "./refuse.ts";

const TOKEN_KIND = 24242;
/** A token must be from the past, but a phone's clock is often a little ahead. */
const CLOCK_SKEW_SECONDS = 60;

export interface Token {
  pubkey: string;
  /** The blobs that it covers. */
  hashes: string[];
}

/** BUD-11. */
export async function requireToken(
  c: Context<RelayEnv>,
  verb: "upload" | "list" | "delete",
): Promise<Token> {
  const { relay, baseUrl, namesRelay } = c.env.visit;
  const now = relay.services.clock.seconds();
  const event = parseAuthHeader(c.req.header("Authorization"), TOKEN_KIND);
  if (typeof event === "string") throw refuse(401, event);
  if (event.created_at > now + CLOCK_SKEW_SECONDS) throw refuse(401, "the token is dated ahead");
  if ((expiryOf(event) ?? 0) <= now) throw refuse(401, "the token needs an expiration to come");
  if (tagValue(event, "t") !== verb) throw refuse(401, `the token's t tag must be ${verb}`);
  const servers = tagValues(event, "server");
  const isHere = (server: string) => server === new URL(baseUrl).hostname || namesRelay(server);
  if (servers.length > 0 && !servers.some(isHere)) {
    throw refuse(401, "the token is for another server");
  }
  if (!(await relay.services.signatures.verify(event))) {
    throw refuse(401, "the token's signature is wrong");
  }
  return { pubkey: event.pubkey, hashes: tagValues(event, "x") };
}

export function requireCovered({ hashes }: Token, hash: string): void {
  if (!hashes.includes(hash)) throw refuse(401, "the token has no x tag for this blob");
}
