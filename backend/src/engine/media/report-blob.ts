import type { Context } from "hono";
import { isHex32, parseEvent } from "../../nostr/event.ts";
import { cheapRefusal, SIGNED_POLICIES, type Write } from "../access/write-policies.ts";
import { KIND } from "../events/kinds.ts";
import { hasTag, tagValues } from "../events/tags.ts";
import { parseJsonBody, readBody } from "../http/read-body.ts";
import type { RelayEnv } from "../http/visit.ts";
import { LIMITS } from "../limits.ts";
import { acceptEvent } from "../sockets/accept-event.ts";
import { refuse } from "./refuse.ts";
import { noSuchBlob } from "./serve-blob.ts";

const MAX_BLOBS = 50;

async function wellSigned({ relay, event }: Write) {
  const isSound = await relay.services.signatures.verify(event);
  return isSound ? undefined : "invalid: the report's signature is wrong";
}

async function requireAllowed(write: Write) {
  for (const policy of [cheapRefusal, wellSigned, ...SIGNED_POLICIES]) {
    const refusal = await policy(write);
    if (refusal) throw refuse(refusal.startsWith("invalid:") ? 400 : 403, refusal);
  }
}

/** BUD-09. A report is published like any other, and so reaches the moderation queue. */
export async function reportBlob(c: Context<RelayEnv>): Promise<Response> {
  const { relay, namesRelay } = c.env.visit;
  const { clock } = relay.services;
  const body = await readBody(c.env.incoming);
  if (body.length > LIMITS.messageBytes) throw refuse(413, "the report is too large");
  const event = parseEvent(parseJsonBody(body));
  if (typeof event === "string") throw refuse(400, event);
  const hashes = tagValues(event, "x").filter(isHex32).slice(0, MAX_BLOBS);
  if (event.kind !== KIND.report || hashes.length === 0) {
    throw refuse(400, "a report is an event of kind 1984 with an x tag");
  }
  // NIP-70: nothing here shows that the sender is the author.
  const keys = hasTag(event, "-") ? [] : [event.pubkey];
  const write = { event, relay, state: relay.state, keys, now: clock.seconds(), namesRelay };
  await requireAllowed(write);
  const blobs = await Promise.all(hashes.map((hash) => relay.store.getBlob(hash)));
  if (!blobs.some(Boolean)) throw noSuchBlob();
  const [isAccepted, message] = await acceptEvent(write);
  if (!isAccepted) throw refuse(403, message);
  return c.body(null, 200);
}
