import type { Feature } from "../feature.ts";
import { jsonError } from "../http/json-error.ts";
import type { Visit } from "../http/visit.ts";
import { callsEnabled } from "../relays/config.ts";
import { issueToken } from "./issue-token.ts";

const PATH = "/.well-known/nip29/livekit";

function requireCalls({ relay: { state } }: Visit) {
  if (callsEnabled(state.config) && state.config.groups.enabled) return;
  throw jsonError(404, "calls are switched off on this relay");
}

/** NIP-29's live audio and video. */
export const calls: Feature = {
  routes(app) {
    app.get(PATH, (c) => {
      requireCalls(c.env.visit);
      return c.body(null, 204);
    });
    app.get(`${PATH}/:group`, (c) => {
      requireCalls(c.env.visit);
      return issueToken(c, c.req.param("group"));
    });
  },
};
