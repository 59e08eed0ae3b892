import { z } from "zod";
import { describeIssues } from "../describe-issues.ts";
import { LIMITS } from "../limits.ts";
import { Refusal } from "../refusal.ts";
import type { Plan } from "../relays/plan.ts";
import type { Change } from "../relays/records.ts";
import type { Relay } from "../relays/relay.ts";
import type { RelayState } from "../relays/state.ts";

export interface Call {
  relay: Relay;
  /** Who asks. The control API need not say. */
  actor: string | undefined;
}

export type Method = (call: Call, params: unknown[]) => Promise<unknown>;

type Params = z.ZodTuple<z.ZodType[], null>;

interface Moment {
  state: RelayState;
  now: number;
  actor: string | undefined;
}

export const hexParam = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^[0-9a-f]{64}$/, "must be 64 hex digits");

export const textParam = z
  .string()
  .max(500)
  .nullish()
  .transform((text) => text ?? "");

/** Params past the last that a method knows are ignored, and missing ones are undefined. */
export function parseParams<Schema extends Params>(schema: Schema, params: unknown[]) {
  const parsed = schema.safeParse(schema.def.items.map((_, index) => params[index]));
  if (parsed.success) return parsed.data;
  throw new Refusal("invalid", `params.${describeIssues(parsed.error, "")}`);
}

type Blocklist = "bannedKeys" | "bannedEvents" | "blockedAddresses";

export function block(
  state: RelayState,
  collection: Blocklist,
  key: string,
  reason: string,
): Change {
  const listed = state.records[collection];
  if (listed.size >= LIMITS.bans && !listed.has(key)) {
    throw new Refusal("blocked", `that list has reached its limit of ${LIMITS.bans} entries`);
  }
  return { collection, key, value: { reason } };
}

export function listing(list: (state: RelayState) => unknown): Method {
  return async ({ relay }) => list(relay.state);
}

/** A method that changes the relay by a pure rule. It gives `true` unless the rule has a result. */
export function changing<Schema extends Params>(
  schema: Schema,
  rule: (params: z.output<Schema>, moment: Moment) => Plan & { result?: unknown },
): Method {
  return async ({ relay, actor }, params) => {
    const parsed = parseParams(schema, params);
    const { plan } = await relay.change((state, now) => rule(parsed, { state, now, actor }));
    return plan.result ?? true;
  };
}
