import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import type { Logger } from "pino";
import type { Feature } from "../feature.ts";
import { relayInformation } from "./relay-information.ts";
import type { RelayApp, RelayEnv } from "./visit.ts";

const NIP_11_TYPE = "application/nostr+json";

export function relayApp(features: Feature[], log: Logger): RelayApp {
  const app = new Hono<RelayEnv>({
    getPath: (_request, options) => options?.env?.visit.path ?? "/",
  });

  app.get("/", (c, next) => {
    c.header("Vary", "Accept");
    if (!c.req.header("Accept")?.toLowerCase().includes(NIP_11_TYPE)) return next();
    const document = relayInformation(c.env.visit.relay.state);
    for (const feature of features) feature.describe?.(document, c.env.visit);
    return Promise.resolve(c.body(JSON.stringify(document), 200, { "Content-Type": NIP_11_TYPE }));
  });
  for (const feature of features) feature.routes?.(app);

  app.notFound((c) => c.text("there is nothing at this address", 404));
  app.onError((err, c) => {
    if (err instanceof HTTPException) return err.getResponse();
    log.error({ err, relay: c.env.visit.relay.id }, "could not answer a request");
    return c.text("the relay could not do that just now", 500);
  });
  return app;
}
