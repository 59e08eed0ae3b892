import type { MiddlewareHandler } from "hono";
import { tagValue } from "../../nostr/event.ts";
import { strictAuthProblem } from "../../nostr/http-auth.ts";
import { readAuthEvent, requireSignature } from "../http/auth-event.ts";
import { jsonError } from "../http/json-error.ts";
import { readBody } from "../http/read-body.ts";
import type { RelayServices } from "../relays/relay.ts";
import type { ControlEnv } from "./control-env.ts";

/** Strict NIP-98, from a key on the list. No body is read until the signature is known good. */
export function controlAuth(
  whitelist: string[],
  { clock, signatures }: Pick<RelayServices, "clock" | "signatures">,
): MiddlewareHandler<ControlEnv> {
  return async (c, next) => {
    const event = readAuthEvent(c.req.header("Authorization"));
    const now = clock.seconds();
    if (!whitelist.includes(event.pubkey)) throw jsonError(403, "this key is not in API_WHITELIST");
    await requireSignature(signatures, event);

    const isStreamed = /^\/relay\/[^/]+\/import$/.test(c.req.path);
    const body = isStreamed ? Buffer.alloc(0) : await readBody(c.env.incoming);
    const tags = event.tags.filter(([name]) => !isStreamed || name !== "payload");
    const request = { url: c.env.url, method: c.req.method, body };
    const problem = strictAuthProblem({ ...event, tags }, request, now);
    if (problem) throw jsonError(401, problem);
    c.set("body", body);
    c.set("payloadHash", tagValue(event, "payload"));
    await next();
  };
}
