import { z } from "zod";

export const PlanId = z.enum(["free", "basic", "growth"]);
export type PlanId = z.infer<typeof PlanId>;

export const Plan = z
  .object({
    id: PlanId,
    name: z.string(),
    amount: z.int().describe("US cents a month"),
    members: z.int().nullable().describe("Owners count; null is no limit"),
    storage_bytes: z.int(),
    blossom: z.boolean(),
    livekit: z.boolean(),
    stripe_price_id: z.string().nullable(),
  })
  .meta({ id: "Plan" });
export type Plan = z.infer<typeof Plan>;
