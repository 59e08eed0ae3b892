import { randomBytes } from "node:crypto";
import type { Context } from "hono";
import { strictAuthProblem } from "../../nostr/http-auth.ts";
import { findGroup, isInsider, NO_SUCH_GROUP } from "../groups/group.ts";
import { readAuthEvent, requireSignature } from "../http/auth-event.ts";
import { jsonError } from "../http/json-error.ts";
import type { RelayEnv } from "../http/visit.ts";
import { isBanned, isMember } from "../members/roster.ts";
import type { RelayState } from "../relays/state.ts";
import { roomName } from "./rooms.ts";

/** It only has to last until the caller has joined. */
const TOKEN_SECONDS = 10 * 60;

async function authenticate(c: Context<RelayEnv>): Promise<string> {
  const { relay, url } = c.env.visit;
  const { clock, signatures } = relay.services;
  const event = readAuthEvent(c.req.header("Authorization"));
  // NIP-29 asks for the u tag alone, so a missing method passes.
  const tags = [...event.tags, ["method", "GET"]];
  const problem = strictAuthProblem({ ...event, tags }, { url, method: "GET" }, clock.seconds());
  if (problem) throw jsonError(401, problem);
  await requireSignature(signatures, event);
  return event.pubkey;
}

/** A caller both hears and speaks, so they must be free to read and to post in the group. */
function requireAdmitted(state: RelayState, groupId: string, pubkey: string) {
  const { public_read, public_write } = state.config.policy;
  if (isBanned(state, pubkey)) throw jsonError(403, "you are banned from this relay");
  if (!isMember(state, pubkey) && !(public_read && public_write)) {
    throw jsonError(403, "you are not a member of this relay");
  }
  const group = findGroup(state, groupId);
  const isInside = group && isInsider(state, group, pubkey);
  if (group?.status !== "open" || (group.hidden && !isInside)) throw jsonError(404, NO_SUCH_GROUP);
  if (!isInside && (group.private || group.restricted)) {
    throw jsonError(403, "only this group's members may join its calls");
  }
  if (!group.livekit) throw jsonError(403, "this group has no calls");
}

/** NIP-29's token endpoint, with the answer that LiveKit's clients expect. */
export async function issueToken(c: Context<RelayEnv>, groupId: string): Promise<Response> {
  const pubkey = await authenticate(c);
  const { AccessToken } = await import("livekit-server-sdk");
  const { state } = c.env.visit.relay;
  requireAdmitted(state, groupId, pubkey);
  const { server_url, api_key, api_secret } = state.config.livekit;
  const identity = `${pubkey}:${randomBytes(8).toString("hex")}`;
  const token = new AccessToken(api_key, api_secret, { identity, ttl: TOKEN_SECONDS });
  token.addGrant({ roomJoin: true, room: roomName(state.config, groupId) });
  const answer = { server_url, participant_token: await token.toJwt() };
  return c.json(answer, 200, { "Cache-Control": "no-store" });
}
