import { type ErrorCode, errorStatuses } from "@moorage/spec/error-codes";
import type { Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import type { z } from "zod";
import { isRecord } from "../nostr/event.ts";
import { foreignJson } from "../nostr/relay-client/foreign-text.ts";

export function succeed(context: Context, data: object | null): Response {
  return context.json({ data, code: "ok" });
}

export function refuse(context: Context, code: ErrorCode, error: string, field?: string): Response {
  return context.json({ error, code, field }, errorStatuses[code]);
}

const smallBody = bodyLimit({
  maxSize: 16 * 1024,
  onError: (context) => refuse(context, "too-large", "The request is too large."),
});

/** Adds a POST route whose body is a small JSON object. No body is an empty one. */
export function jsonRoute<Schema extends z.ZodObject>(
  app: Hono,
  path: string,
  schema: Schema,
  handle: (context: Context, input: z.output<Schema>) => Response | Promise<Response>,
): void {
  app.post(path, smallBody, async (context) => {
    const body = foreignJson((await context.req.text()) || "{}");
    if (!isRecord(body)) return refuse(context, "bad-request", "The body must be a JSON object.");
    const parsed = schema.safeParse(body);
    if (parsed.success) return handle(context, parsed.data);
    const [issue] = parsed.error.issues;
    const field = String(issue?.path[0]);
    const problem = body[field] === undefined ? "is required" : issue?.message;
    return refuse(context, "invalid-field", `${field} ${problem}.`, field);
  });
}
