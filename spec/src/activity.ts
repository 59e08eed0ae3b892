import { z } from "zod";

export const ActivityType = z.enum([
  "create_tenant",
  "update_tenant",
  "create_relay",
  "update_relay",
  "activate_relay",
  "deactivate_relay",
  "mark_relay_delinquent",
  "delete_relay",
  "fail_relay_sync",
  "complete_relay_sync",
]);
export type ActivityType = z.infer<typeof ActivityType>;

export const Activity = z
  .object({
    id: z.string(),
    tenant: z.string(),
    created_at: z.int(),
    activity_type: ActivityType,
    resource_type: z.enum(["tenant", "relay"]),
    resource_id: z.string(),
    actor: z.string().nullable().describe("Who did it; null for the platform itself"),
  })
  .meta({ id: "Activity" });
export type Activity = z.infer<typeof Activity>;
