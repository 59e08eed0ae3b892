import type { Feature } from "../feature.ts";
import { holderOf } from "./names.ts";

/** NIP-05. It answers for one name at a time, so that it is no list of a private relay's members. */
export const namesFeature: Feature = {
  routes(app) {
    app.get("/.well-known/nostr.json", (c) => {
      const { relay, baseUrl } = c.env.visit;
      const asked = c.req.query("name") ?? "";
      const name = asked.toLowerCase();
      const pubkey = holderOf(relay.state, name);
      c.header("Cache-Control", "no-cache");
      if (!pubkey) return c.json({ names: {}, relays: {} });
      return c.json({
        // Clients look for the name as their user typed it.
        names: { [name]: pubkey, [asked]: pubkey },
        relays: { [pubkey]: [baseUrl.replace(/^http/, "ws")] },
      });
    });
  },
};
