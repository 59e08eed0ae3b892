import type { IncomingMessage } from "node:http";
import type { ErrorCode } from "@moorage/spec/error-codes";
import { z } from "zod";
import { decodeText } from "../../nostr/decode-text.ts";
import { isRecord } from "../../nostr/event.ts";
import { ApiError } from "./api-error.ts";
import { readBody } from "./read-body.ts";
import type { Input } from "./route.ts";

const MAX_JSON_BYTES = 256 * 1024;
const MAX_JSON_DEPTH = 32;

const fieldCodes: Record<string, ErrorCode> = {
  subdomain: "invalid-subdomain",
  plan: "invalid-plan",
  nwc_url: "invalid-nwc-url",
  member_wallet_url: "invalid-nwc-url",
  custom_domain: "invalid-domain",
  admit_domains: "invalid-domain",
};

export const noInput: Input<undefined> = { document: {}, read: () => undefined };

export function query<Schema extends z.ZodObject>(schema: Schema): Input<z.output<Schema>> {
  return {
    document: { query: schema },
    read(context) {
      const given = Object.entries(context.req.query()).filter(([, value]) => value.trim() !== "");
      return parse(schema, Object.fromEntries(given), () => "bad-request");
    },
  };
}

/** A JSON object, whatever the Content-Type says. */
export function jsonBody<Schema extends z.ZodObject>(schema: Schema): Input<z.output<Schema>> {
  return {
    document: { body: { required: true, content: { "application/json": { schema } } } },
    async read(context) {
      const json = parseJsonObject(await readBody(context.env.incoming, MAX_JSON_BYTES));
      return parse(schema, json, (field) => fieldCodes[field] ?? "invalid-field");
    },
  };
}

/** The body as it arrives, for the handler to bound. */
export function streamedBody(mediaType: string): Input<IncomingMessage> {
  return {
    document: { body: { required: true, content: { [mediaType]: { schema: z.string() } } } },
    read: (context) => context.env.incoming,
  };
}

function parse<Schema extends z.ZodObject>(
  schema: Schema,
  given: Record<string, unknown>,
  codeFor: (field: string) => ErrorCode,
): z.output<Schema> {
  const parsed = schema.safeParse(given);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const field = String(issue?.path[0] ?? "input");
  const problem = given[field] === undefined ? "is required" : issue?.message;
  const sentence = /^[A-Z]/.test(problem ?? "") ? `${field}: ${problem}.` : `${field} ${problem}.`;
  throw new ApiError(codeFor(field), sentence, field);
}

function parseJsonObject(bytes: Buffer): Record<string, unknown> {
  let json: unknown;
  try {
    json = JSON.parse(decodeText(bytes));
  } catch {
    // The parser's own message quotes the body, which may hold a secret.
    throw new ApiError("bad-request", "The body is not valid JSON.");
  }
  if (!isRecord(json)) throw new ApiError("bad-request", "The body must be a JSON object.");
  if (isDeeperThan(json, MAX_JSON_DEPTH)) {
    throw new ApiError("bad-request", `The body must nest at most ${MAX_JSON_DEPTH} levels deep.`);
  }
  return json;
}

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((item) => isDeeperThan(item, levels - 1));
}
