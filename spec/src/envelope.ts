import { z } from "zod";
import { withoutSecretKey } from "./inputs.ts";

export const Failure = z
  .object({
    error: z.string(),
    code: z.string(),
    field: z.string().optional().describe("The input at fault, where there is one"),
  })
  .meta({ id: "Failure" });
export type Failure = z.infer<typeof Failure>;

export function success<Data extends z.ZodType>(data: Data) {
  return z.object({ data, code: z.literal("ok") });
}

export function page<Data extends z.ZodType>(data: Data) {
  return success(data).extend({ next_cursor: z.string().nullable() });
}

const LIMIT_RULE = "must be a whole number from 1 to 1000";

export const PageQuery = z.object({
  limit: z.coerce
    .number(LIMIT_RULE)
    .int(LIMIT_RULE)
    .min(1, LIMIT_RULE)
    .default(100)
    .describe("At most 1,000 are returned"),
  cursor: z.string().trim().max(100).optional(),
});
export type PageQuery = z.infer<typeof PageQuery>;

export const SearchQuery = PageQuery.extend({
  q: withoutSecretKey(z.string().trim().max(300)).optional(),
});
export type SearchQuery = z.infer<typeof SearchQuery>;
