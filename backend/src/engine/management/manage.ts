import { z } from "zod";
import { describeIssues } from "../describe-issues.ts";
import { Refusal } from "../refusal.ts";
import { groupMethods } from "./group-methods.ts";
import { inviteMethods } from "./invite-methods.ts";
import { memberMethods } from "./member-methods.ts";
import type { Call } from "./method.ts";
import { nameMethods } from "./name-methods.ts";
import { relayMethods } from "./relay-methods.ts";
import { reportMethods } from "./report-methods.ts";
import { roleMethods } from "./role-methods.ts";

const METHODS = new Map(
  Object.entries({
    ...memberMethods,
    ...nameMethods,
    ...roleMethods,
    ...inviteMethods,
    ...groupMethods,
    ...reportMethods,
    ...relayMethods,
  }),
);

const requestSchema = z.object({ method: z.string(), params: z.array(z.unknown()).nullish() });

export type ManagementAnswer = { result: unknown } | { error: string; code?: string };

/** Answers a NIP-86 request from someone who is known to have the right to make it. */
export async function manage(call: Call, request: unknown): Promise<ManagementAnswer> {
  const parsed = requestSchema.safeParse(request);
  if (!parsed.success) return { error: describeIssues(parsed.error, "request") };
  const { method: name, params } = parsed.data;
  if (name === "supportedmethods") return { result: [...METHODS.keys()] };
  const method = METHODS.get(name);
  if (!method) return { error: "there is no such method; supportedmethods lists them" };
  try {
    return { result: await method(call, params ?? []) };
  } catch (error) {
    if (error instanceof Refusal) return { error: error.reason, code: error.code };
    throw error;
  }
}
