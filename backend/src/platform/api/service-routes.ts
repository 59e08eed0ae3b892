import { OpenAPIHono } from "@hono/zod-openapi";
import { Site } from "@moorage/spec/site";
import { anyone } from "./access.ts";
import { ApiError } from "./api-error.ts";
import { noInput } from "./inputs.ts";
import { json, nothing, raw } from "./outputs.ts";
import { type Route, route } from "./route.ts";

interface Options {
  site: Site;
  /** What must work for the platform to be ready, by name. A check throws when it does not. */
  readiness: Record<string, () => unknown>;
}

export function serviceRoutes({ site, readiness }: Options): Route[] {
  return [
    route({
      method: "get",
      path: "/site",
      summary: "This deployment's name and what it offers",
      access: anyone,
      input: noInput,
      output: json(Site),
      handle: () => site,
    }),
    route({
      method: "get",
      path: "/healthz",
      summary: "Whether the process is alive",
      access: anyone,
      input: noInput,
      output: nothing,
      handle() {},
    }),
    route({
      method: "get",
      path: "/readyz",
      summary: "Whether the database takes writes and the engine answers",
      access: anyone,
      input: noInput,
      output: nothing,
      async handle() {
        const results = await Promise.allSettled(
          Object.values(readiness).map(async (check) => check()),
        );
        const down = Object.keys(readiness).filter((_, at) => results[at]?.status === "rejected");
        if (down.length > 0) throw new ApiError("unavailable", `Not ready: ${down.join(", ")}.`);
      },
    }),
  ];
}

/** The routes, and one more that describes them all. */
export function withOpenApi(routes: Route[], version: string): Route[] {
  let document: object | undefined;
  const all: Route[] = [
    ...routes,
    route({
      method: "get",
      path: "/openapi.json",
      summary: "This document",
      access: anyone,
      input: noInput,
      output: raw("application/json", "OpenAPI 3.1"),
      handle() {
        document ??= describe(all, version);
        return Response.json(document);
      },
    }),
  ];
  return all;
}

function describe(routes: Route[], version: string): object {
  const app = new OpenAPIHono();
  app.openAPIRegistry.registerComponent("securitySchemes", "nostr", {
    type: "apiKey",
    in: "header",
    name: "Authorization",
    description: "`Nostr <base64 event>`: a NIP-98 event whose `u` has this API's host and port",
  });
  for (const { document } of routes) app.openAPIRegistry.registerPath(document);
  return app.getOpenAPI31Document({ openapi: "3.1.0", info: { title: "Moorage", version } });
}
