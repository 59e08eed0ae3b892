import { z } from "zod";
import { SearchQuery } from "./envelope.ts";
import { FlagInput, PubkeyInput, textInput, withoutSecretKey } from "./inputs.ts";
import { PlanId } from "./plan.ts";

export const RelayStatus = z.enum(["active", "inactive", "delinquent"]);
export type RelayStatus = z.infer<typeof RelayStatus>;

function flags<Flag extends z.ZodType>(flag: Flag) {
  return {
    policy_public_join: flag,
    policy_public_read: flag,
    policy_public_write: flag,
    policy_member_invites: flag,
    policy_strip_signatures: flag,
    groups_enabled: flag,
    management_enabled: flag,
    blossom_enabled: flag,
    livekit_enabled: flag,
    push_enabled: flag,
  };
}

export const DnsRecord = z
  .object({ type: z.enum(["CNAME", "TXT"]), name: z.string(), value: z.string() })
  .meta({ id: "DnsRecord" });
export type DnsRecord = z.infer<typeof DnsRecord>;

export const Relay = z
  .object({
    id: z.string(),
    tenant: z.string(),
    schema: z.string(),
    subdomain: z.string(),
    url: z.string().describe("The WebSocket address"),
    path_url: z.string().nullable().describe("In the sandbox, an address that needs no DNS"),
    plan: PlanId,
    status: RelayStatus,
    held_by_admin: z.boolean().describe("An admin paused it, so only an admin may resume it"),
    synced: z.boolean().describe("Whether the engine has the latest settings"),
    sync_error: z.string().nullable(),
    stripe_subscription_item_id: z.string().nullable(),
    info_name: z.string(),
    info_icon: z.string(),
    info_description: z.string(),
    ...flags(z.boolean()),
    custom_domain: z.string().nullable(),
    custom_domain_verified: z.boolean(),
    custom_domain_records: z.array(DnsRecord).describe("What the owner must put in DNS"),
    custom_domain_error: z.string().nullable().describe("Why the last check failed"),
    member_price_sats: z.int().nullable(),
    member_period_days: z.int().nullable().describe("Null means that members pay once"),
    member_wallet_is_set: z.boolean(),
    admit_domains: z.array(z.string()).describe("A NIP-05 name at one of these admits its key"),
    admit_follows: z.boolean().describe("Whether anyone the owner follows is admitted"),
    created_at: z.int(),
  })
  .meta({ id: "Relay" });
export type Relay = z.infer<typeof Relay>;

function countInput(min: number, max: number) {
  const rule = `must be a whole number from ${min} to ${max.toLocaleString("en")}, or null`;
  const typed = z.string().trim().regex(/^\d+$/).transform(Number);
  return z
    .union([z.number(), typed], rule)
    .pipe(z.int(rule).min(min, rule).max(max, rule))
    .nullable()
    .transform((count) => count || null);
}

const IconInput = textInput(2000).refine(
  (url) => url === "" || (/^https?:\/\//i.test(url) && URL.canParse(url)),
  "must be a web address that starts with https://",
);

const settings = z.object({
  subdomain: z.string("must be text").trim().toLowerCase(),
  plan: z.string("must be text").trim().toLowerCase(),
  info_name: withoutSecretKey(textInput(200)),
  info_icon: withoutSecretKey(IconInput),
  info_description: withoutSecretKey(textInput(5000)),
  ...flags(FlagInput),
  custom_domain: textInput(1000),
  member_price_sats: countInput(0, 100_000_000).describe("Null or 0 for no price"),
  // Not 0, which as "no period" would sell membership for good.
  member_period_days: countInput(1, 3650),
  member_wallet_url: textInput(4000).describe("An NWC URL. Write-only"),
  admit_domains: z
    .array(z.string().max(1000), "must be a list of domains")
    .max(20, "must list at most 20 domains"),
  admit_follows: FlagInput,
});

export const RelayUpdate = settings.partial().meta({ id: "RelayUpdate" });
export type RelayUpdate = z.input<typeof RelayUpdate>;

export const RelayCreate = settings
  .partial()
  .required({ subdomain: true, plan: true })
  .extend({ tenant: PubkeyInput.optional() })
  .meta({ id: "RelayCreate" });
export type RelayCreate = z.input<typeof RelayCreate>;

export const RelaysQuery = SearchQuery.extend({
  tenant: PubkeyInput.optional(),
  status: z.string().trim().toLowerCase().pipe(RelayStatus).optional(),
});
export type RelaysQuery = z.infer<typeof RelaysQuery>;
