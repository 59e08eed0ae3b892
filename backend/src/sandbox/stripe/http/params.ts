import { z } from "zod";
import { invalid } from "../errors.ts";
import { CURRENCY } from "../prices.ts";
import type { Form } from "./form.ts";

export function integer(min: number, max: number) {
  return z
    .string()
    .regex(/^-?\d+$/, "must be an integer")
    .transform(Number)
    .pipe(z.number().min(min).max(max));
}

export const MAX_CENTS = 99_999_999;

/** The bound catches milliseconds passed for seconds. */
export const timestamp = integer(0, 9_999_999_999);
export const flag = z.stringbool({ truthy: ["true"], falsy: ["false"] });
export const optionalId = z.string().min(1).optional();
export const currency = z.string().toLowerCase().pipe(z.literal(CURRENCY));
export const collectionMethod = z.enum(["charge_automatically", "send_invoice"]);

/** An empty string unsets a field. */
export function optionalText(max: number) {
  return z
    .string()
    .max(max)
    .transform((text) => text || null)
    .optional();
}

export type Params<Shape extends z.ZodRawShape> = z.output<
  ReturnType<typeof z.strictObject<Shape>>
>;

export function parseParams<T>(schema: z.ZodType<T>, form: Form): T {
  const result = schema.safeParse(form, { reportInput: true });
  if (result.success) return result.data;
  const { issues } = result.error;
  const unknown = issues.find((issue) => issue.code === "unrecognized_keys");
  if (unknown) {
    const param = paramName([...unknown.path, ...unknown.keys.slice(0, 1)]);
    throw invalid(`Received unknown parameter: ${param}`, { code: "parameter_unknown", param });
  }
  const [issue] = issues;
  const param = paramName(issue?.path ?? []);
  if (issue?.input === undefined) {
    throw invalid(`Missing required param: ${param}.`, { code: "parameter_missing", param });
  }
  throw invalid(`Invalid ${param}: ${issue.message}`, { param });
}

function paramName([first, ...rest]: PropertyKey[]): string {
  return String(first) + rest.map((part) => `[${String(part)}]`).join("");
}
