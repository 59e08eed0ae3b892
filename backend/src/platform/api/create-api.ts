import { randomUUID } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { errorStatuses } from "@moorage/spec/error-codes";
import { Hono } from "hono";
import type { Logger } from "pino";
import type { RequestOrigin } from "../../nostr/forwarded.ts";
import { isDiskFailure } from "../db/disk-failure.ts";
import { ApiError } from "./api-error.ts";
import { crossOrigin } from "./cross-origin.ts";
import type { ApiContext, ApiEnv, Caller, Route } from "./route.ts";

const CANNOT_SAVE = "The server cannot save anything just now. Try again later.";

interface Options {
  routes: Route[];
  authenticate(header: string | undefined): Caller;
  originOf(request: IncomingMessage): RequestOrigin;
  /** Empty allows any origin. */
  allowOrigins: string[];
  log: Logger;
}

export function createApi(options: Options): Hono<ApiEnv> {
  const { routes, authenticate, originOf, allowOrigins, log } = options;
  const app = new Hono<ApiEnv>({ strict: false });

  app.use(async (context, next) => {
    const { incoming, outgoing } = context.env;
    const requestId = randomUUID();
    context.set("requestId", requestId);
    context.set("authenticate", () => authenticate(incoming.headers.authorization));
    context.set("clientAddress", () => originOf(incoming).address);
    outgoing.setHeader("X-Request-Id", requestId);
    outgoing.setHeader("X-Content-Type-Options", "nosniff");
    await next();
    // The pattern, not the path: people paste secrets into addresses.
    const { method, routePath } = context.req;
    const { status } = context.res;
    const level = method === "GET" && status < 500 ? "debug" : "info";
    log[level]({ request_id: requestId, method, route: routePath, status }, "request");
  });
  app.use(crossOrigin(allowOrigins));
  for (const { method, path, serve } of routes) app.on(method, path, serve);

  app.notFound((context) => refusal(context, new ApiError("not-found", "There is no such route.")));
  app.onError((error, context) => {
    if (error instanceof ApiError) return refusal(context, error);
    const { requestId } = context.var;
    log.error({ request_id: requestId, err: error }, "request failed");
    if (isDiskFailure(error)) return refusal(context, new ApiError("unavailable", CANNOT_SAVE));
    const message = `Something went wrong on our side. Quote request ${requestId} if you ask for help.`;
    return refusal(context, new ApiError("internal", message));
  });
  return app;
}

function refusal(context: ApiContext, { code, message, field }: ApiError): Response {
  const status = errorStatuses[code];
  if (status === 401) context.header("WWW-Authenticate", "Nostr");
  if (status === 429) context.header("Retry-After", "60");
  const quotesRequest = status === 500 && code !== "internal";
  const error = quotesRequest ? `${message} (Request ${context.var.requestId}.)` : message;
  return context.json({ error, code, field }, status);
}
