import { page, success } from "@moorage/spec/envelope";
import { z } from "zod";
import type { Output } from "./route.ts";

function documentJson(schema: z.ZodType, status = 200) {
  return { [status]: { description: "Success", content: { "application/json": { schema } } } };
}

// Answers pass through their schema, which drops any field that it does not name.
export function json<Data>(schema: z.ZodType<Data>, status: 200 | 201 = 200): Output<Data> {
  return {
    document: documentJson(success(schema), status),
    write: (context, data) => context.json({ data: schema.parse(data), code: "ok" }, status),
  };
}

export const nothing: Output<void> = {
  document: documentJson(success(z.null())),
  write: (context) => context.json({ data: null, code: "ok" }),
};

export interface Page<Data> {
  data: Data;
  next_cursor: string | null;
}

export function paged<Data>(schema: z.ZodType<Data>): Output<Page<Data>> {
  return {
    document: documentJson(page(schema)),
    write: (context, { data, next_cursor }) =>
      context.json({ data: schema.parse(data), code: "ok", next_cursor }),
  };
}

/** An answer outside the envelope. */
export function raw(mediaType: string, description: string): Output<Response> {
  return {
    document: { 200: { description, content: { [mediaType]: { schema: {} } } } },
    write: (_context, response) => response,
  };
}
