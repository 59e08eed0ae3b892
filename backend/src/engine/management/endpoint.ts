import { tagValue } from "../../nostr/event.ts";
import { strictAuthProblem } from "../../nostr/http-auth.ts";
import type { Feature } from "../feature.ts";
import { readAuthEvent, requireSignature } from "../http/auth-event.ts";
import { jsonError } from "../http/json-error.ts";
import { parseJsonBody, readBody } from "../http/read-body.ts";
import type { RelayEnv, Visit } from "../http/visit.ts";
import { isManager } from "../members/roster.ts";
import { manage } from "./manage.ts";

const RPC_TYPE = "application/nostr+json+rpc";

/** NIP-86's `u` tag is "the relay URL", which clients write with either scheme, slash or none. */
function expectedUrl(signed: string, { baseUrl }: Visit): string {
  const asHttp = signed.replace(/^ws/i, "http");
  const bare = (url: string) => new URL(url).href.replace(/\/$/, "");
  return URL.canParse(asHttp) && bare(asHttp) === bare(baseUrl) ? signed : baseUrl;
}

/** The body is read only for a token that names a manager, and the signature is checked last. */
async function readManagersRequest({ visit, incoming }: RelayEnv["Bindings"]) {
  const { clock, signatures } = visit.relay.services;
  const event = readAuthEvent(incoming.headers.authorization);
  if (tagValue(event, "payload") === undefined) {
    throw jsonError(401, "the auth event needs a payload tag");
  }
  await visit.relay.catchUp();
  if (!isManager(visit.relay.state, event.pubkey)) {
    throw jsonError(401, "only the relay's managers may do that");
  }
  const body = await readBody(incoming);
  const url = expectedUrl(tagValue(event, "u") ?? "", visit);
  const problem = strictAuthProblem(event, { url, method: "POST", body }, clock.seconds());
  if (problem) throw jsonError(401, problem);
  await requireSignature(signatures, event);
  return { actor: event.pubkey, body };
}

/** NIP-86 on the relay's own address. A method's error comes with status 200, as clients expect. */
export const managementEndpoint: Feature = {
  routes(app) {
    app.post("/", async (c) => {
      const { visit } = c.env;
      if (!c.req.header("Content-Type")?.toLowerCase().startsWith(RPC_TYPE)) {
        throw jsonError(415, `the Content-Type must be ${RPC_TYPE}`);
      }
      if (!visit.relay.state.config.management.enabled) {
        throw jsonError(403, "management is switched off on this relay");
      }
      const { actor, body } = await readManagersRequest(c.env);
      return c.json(await manage({ relay: visit.relay, actor }, parseJsonBody(body)));
    });
  },
};
