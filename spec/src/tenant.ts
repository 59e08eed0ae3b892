import { z } from "zod";
import { textInput } from "./inputs.ts";

export const Identity = z
  .object({ pubkey: z.string(), is_admin: z.boolean() })
  .meta({ id: "Identity" });
export type Identity = z.infer<typeof Identity>;

export const Tenant = z
  .object({
    pubkey: z.string(),
    nwc_is_set: z.boolean(),
    nwc_error: z.string().nullable(),
    card_is_set: z.boolean(),
    stripe_customer_id: z.string().nullable(),
    stripe_subscription_id: z.string().nullable(),
    past_due_at: z.int().nullable(),
    created_at: z.int(),
  })
  .meta({ id: "Tenant" });
export type Tenant = z.infer<typeof Tenant>;

export const TenantUpdate = z
  .object({ nwc_url: textInput(4000).optional().describe("The empty string clears it") })
  .meta({ id: "TenantUpdate" });
export type TenantUpdate = z.input<typeof TenantUpdate>;
