import { z } from "zod";

export const RelayMembers = z.object({ members: z.array(z.string()) }).meta({ id: "RelayMembers" });
export type RelayMembers = z.infer<typeof RelayMembers>;

export const RelayStats = z
  .object({
    members: z.int(),
    events: z.int(),
    bytes: z.int(),
    connections: z.int(),
    events_per_day: z
      .array(z.object({ day: z.iso.date(), count: z.int() }))
      .describe("The last 30 days in UTC, oldest first"),
  })
  .meta({ id: "RelayStats" });
export type RelayStats = z.infer<typeof RelayStats>;

export const ManageCall = z
  .object({ method: z.string().trim().min(1), params: z.array(z.unknown()).default([]) })
  .meta({ id: "ManageCall" });
export type ManageCall = z.infer<typeof ManageCall>;

export const ImportReport = z
  .object({
    imported: z.int(),
    duplicates: z.int(),
    rejected: z.int(),
    errors: z.array(z.object({ line: z.int(), error: z.string() })),
  })
  .meta({ id: "ImportReport" });
export type ImportReport = z.infer<typeof ImportReport>;
