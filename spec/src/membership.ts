import { z } from "zod";
import { errorStatuses, isErrorCode } from "./error-codes.ts";
import { Bolt11 } from "./invoice.ts";

export const Membership = z
  .object({
    id: z.string(),
    pubkey: z.string(),
    status: z
      .enum(["active", "lapsed", "waiting"])
      .describe("`waiting` is paid for, and starts when a seat is free"),
    paid_until: z.int().nullable().describe("Null means for good"),
    last_paid_at: z.int(),
    payments: z.int(),
    total_sats: z.int(),
  })
  .meta({ id: "Membership" });
export type Membership = z.infer<typeof Membership>;

export const JoinStanding = z
  .object({
    is_member: z.boolean().nullable().describe("Null while the relay cannot be asked"),
    membership: Membership.nullable().describe("Null if the caller has never paid"),
    open_bolt11: Bolt11.nullable(),
  })
  .meta({ id: "JoinStanding" });
export type JoinStanding = z.infer<typeof JoinStanding>;

export const JoinOffer = z
  .object({
    relay_id: z.string(),
    name: z.string(),
    icon: z.string(),
    description: z.string(),
    url: z.string().describe("The WebSocket address"),
    member_price_sats: z.int().nullable(),
    member_period_days: z.int().nullable().describe("Null means that members pay once"),
    can_join: z.boolean().describe("Whether a POST would give a BOLT11"),
    refusal: z
      .object({ code: z.enum(Object.keys(errorStatuses).filter(isErrorCode)), error: z.string() })
      .nullable()
      .describe("If not, why"),
    caller: JoinStanding.nullable().describe("Only in answer to a signed request"),
  })
  .meta({ id: "JoinOffer" });
export type JoinOffer = z.infer<typeof JoinOffer>;
