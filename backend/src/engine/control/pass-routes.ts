import type { Context } from "hono";
import { isHex32, isRecord, isWholeNumber } from "../../nostr/event.ts";
import { jsonError } from "../http/json-error.ts";
import { parseJsonBody } from "../http/read-body.ts";
import { endPass, givePass, holdSeat, releaseSeat } from "../members/passes.ts";
import { hasSeatFor, isBanned, isMember } from "../members/roster.ts";
import { Refusal } from "../refusal.ts";
import type { Rule } from "../relays/plan.ts";
import type { Relay } from "../relays/relay.ts";
import type { RelayState } from "../relays/state.ts";
import type { ControlApp, ControlEnv } from "./control-env.ts";

type Request = Context<ControlEnv>;

function keyOf(c: Request): string {
  const pubkey = c.req.param("pubkey");
  if (!isHex32(pubkey)) throw jsonError(400, "a key is 64 lower-case hex digits");
  return pubkey;
}

function standingOf(state: RelayState, pubkey: string) {
  return {
    member: isMember(state, pubkey),
    banned: isBanned(state, pubkey),
    has_seat: hasSeatFor(state, pubkey),
  };
}

async function apply(c: Request, relay: Relay, rule: Rule) {
  try {
    await relay.change(rule);
  } catch (error) {
    if (!(error instanceof Refusal) || !error.code) throw error;
    return c.json({ error: error.reason, code: error.code }, 400);
  }
  return c.json(standingOf(relay.state, keyOf(c)));
}

/** For whoever sells membership: seats held for buyers, and passes. Neither ends by itself. */
export function addPassRoutes(app: ControlApp, relayOf: (c: Request) => Promise<Relay>) {
  app.get("/relay/:id/standing/:pubkey?", async (c) => {
    const pubkey = c.req.param("pubkey") === undefined ? "" : keyOf(c);
    return c.json(standingOf((await relayOf(c)).state, pubkey));
  });
  app.put("/relay/:id/holds/:pubkey", async (c) =>
    apply(c, await relayOf(c), (state, now) => holdSeat(state, keyOf(c), now)),
  );
  app.delete("/relay/:id/holds/:pubkey", async (c) =>
    apply(c, await relayOf(c), (state) => releaseSeat(state, keyOf(c))),
  );
  app.put("/relay/:id/passes/:pubkey", async (c) => {
    const body = parseJsonBody(c.var.body);
    const serial = isRecord(body) && body.serial;
    if (!isWholeNumber(serial)) throw jsonError(400, "serial must be a whole number");
    return apply(c, await relayOf(c), (state, now) => givePass(state, keyOf(c), serial, now));
  });
  app.delete("/relay/:id/passes/:pubkey", async (c) => {
    const pubkey = keyOf(c);
    const relay = await relayOf(c);
    const hasPass = relay.state.records.passes.has(pubkey);
    const proof = hasPass ? await relay.services.admission.findProof(relay, pubkey) : undefined;
    return apply(c, relay, (state) => endPass(state, pubkey, proof));
  });
}
