import { z } from "zod";

/** What the dashboard needs to know about this deployment. */
export const Site = z
  .object({
    platform_name: z.string(),
    relay_domain: z.string(),
    sandbox: z.boolean(),
    card_payments: z.boolean(),
    lightning_payments: z.boolean(),
    calls: z.boolean().describe("Whether the operator has a LiveKit server"),
    free_relays_per_tenant: z.int(),
    grace_days: z.int(),
    client_url: z.string().nullable(),
    noas_url: z.string().nullable(),
    keycast_url: z.string().nullable(),
    keycast_client_id: z.string().nullable(),
    signer_relays: z.array(z.string()),
    profile_relays: z.array(z.string()).describe("Where to look up names and pictures"),
  })
  .meta({ id: "Site" });
export type Site = z.infer<typeof Site>;
