import type { MiddlewareHandler } from "hono";
import { cors } from "hono/cors";
import type { ApiEnv } from "./route.ts";

const EXPOSED = ["X-Request-Id", "Content-Disposition"];

/**
 * CORS, for any origin if the list is empty. Hono's middleware answers only the preflights: on
 * other requests it rebuilds each response, which doubles the cost of a read.
 */
export function crossOrigin(allowed: string[]): MiddlewareHandler<ApiEnv> {
  const isOpen = allowed.length === 0;
  const preflight = cors({ origin: isOpen ? "*" : allowed, exposeHeaders: EXPOSED, maxAge: 3600 });
  return async (context, next) => {
    const { incoming, outgoing } = context.env;
    if (incoming.method === "OPTIONS") return preflight(context, next);
    const origin = isOpen ? "*" : allowed.find((known) => known === incoming.headers.origin);
    if (origin) outgoing.setHeader("Access-Control-Allow-Origin", origin);
    outgoing.setHeader("Access-Control-Expose-Headers", EXPOSED.join());
    await next();
    if (!isOpen) context.res.headers.append("Vary", "Origin");
  };
}
