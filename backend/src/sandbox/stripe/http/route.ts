import { z } from "zod";
import type { Account } from "../account.ts";
import type { Refusal } from "../errors.ts";
import type { Form } from "./form.ts";
import { type Params, parseParams } from "./params.ts";
import type { Presentable } from "./present.ts";

export interface Route {
  /** The method and the path, with `{id}` for the object's id. */
  name: string;
  schema: z.ZodType;
  /** Checks the parameters, which Stripe does before an idempotency key is taken. */
  prepare(form: Form, id: string): PreparedCall;
}

export interface PreparedCall {
  expand: string[];
  run(account: Account): Outcome;
}

/** A refusal that is returned, not thrown, keeps its changes: a declined charge did happen. */
type Outcome = Presentable | Refusal;

const expandSchema = z.object({ expand: z.array(z.string()).default([]) });

export function route<Shape extends z.ZodRawShape>(
  name: string,
  shape: Shape,
  handle: (call: { account: Account; id: string; params: Params<Shape> }) => Outcome,
): Route {
  const schema = z.strictObject(shape);
  return {
    name,
    schema,
    prepare(form, id) {
      const { expand: _expand, ...own } = form;
      const params = parseParams(schema, own);
      const { expand } = parseParams(expandSchema, form);
      return { expand, run: (account) => handle({ account, id, params }) };
    },
  };
}
