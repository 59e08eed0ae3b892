import { z } from "zod";

export const SandboxInfo = z.object({
  relay_url: z.string(),
  now: z.int().describe("Billing time"),
  tenant_secret: z.string().describe("A hex secret key for one-click sign-in as a tenant"),
  admin_secret: z.string().describe("Likewise for an admin"),
});
export type SandboxInfo = z.infer<typeof SandboxInfo>;
