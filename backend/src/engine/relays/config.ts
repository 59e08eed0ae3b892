import { z } from "zod";
import { describeIssues } from "../describe-issues.ts";
import { mergePatch } from "./merge-patch.ts";

const CURVE_ORDER = "fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141";

const flag = z.boolean().default(false);
const text = (max: number) => z.string().max(max).default("");
const feature = z.object({ enabled: flag }).prefault({});
const hex32 = z
  .string()
  .toLowerCase()
  .regex(/^[0-9a-f]{64}$/, "must be 64 hex digits");
const host = z
  .string()
  .toLowerCase()
  .max(260)
  .regex(/^([\w-]+(\.[\w-]+)*|\[[\da-f:]+\])(:\d{1,5})?$/, "must be a host name, with no scheme");

const fee = z.object({
  amount: z.int().min(0),
  unit: z.string().max(20),
  period: z.int().optional(),
});

export const infoFields = { name: text(500), icon: text(4000), description: text(20_000) };

/** zooid's form, with `aliases`, `public_read`, `public_write`, `admission` and `limits` added. */
const configSchema = z.object({
  host,
  schema: z.string().regex(/^[\w-]{1,128}$/, "must be letters, digits and underscores"),
  secret: hex32.refine((key) => /[^0]/.test(key) && key < CURVE_ORDER, "must be a secret key"),
  inactive: flag,
  aliases: z.array(host).max(20).default([]),
  info: z.object({ ...infoFields, pubkey: hex32.or(z.literal("")).default("") }).prefault({}),
  policy: z
    .object({ public_join: flag, strip_signatures: flag, public_read: flag, public_write: flag })
    .prefault({}),
  admission: z
    .object({
      payments_url: z
        .url({ protocol: /^https?$/ })
        .max(2000)
        .or(z.literal(""))
        .default(""),
      /** NIP-11's, which the engine only repeats. */
      fees: z.record(z.string().max(50), z.array(fee).max(10)).default({}),
      domains: z.array(host).max(100).default([]),
      follows: flag,
      indexers: z
        .array(z.url({ protocol: /^wss?$/ }).max(512))
        .max(100)
        .default([]),
    })
    .prefault({}),
  groups: feature,
  management: feature,
  push: feature,
  blossom: z
    .object({
      enabled: flag,
      adapter: z.enum(["", "local", "s3"]).default("local"),
      s3: z
        .object({
          endpoint: text(2000),
          region: text(200),
          bucket: text(200),
          access_key: text(2000),
          secret_key: text(2000),
          key_prefix: text(200),
        })
        .prefault({}),
    })
    .prefault({}),
  livekit: z
    .object({
      // zooid's older files have no such key, and mean "on" by naming a server.
      enabled: z.boolean().optional(),
      server_url: text(2000),
      api_key: text(2000),
      api_secret: text(2000),
    })
    .prefault({}),
  roles: z
    .record(
      z.string().max(100),
      z.object({ pubkeys: z.array(hex32).default([]), can_invite: flag, can_manage: flag }),
    )
    .default({}),
  limits: z
    .object({ members: z.int().min(0).optional(), storage_bytes: z.int().min(0).optional() })
    .prefault({}),
});

export type RelayConfig = z.output<typeof configSchema>;

/** A config with its defaults filled in, or a sentence about what is wrong. Null means absent. */
export function parseConfig(input: unknown): RelayConfig | string {
  const parsed = configSchema.safeParse(mergePatch({}, input));
  return parsed.success ? parsed.data : describeIssues(parsed.error, "config");
}

export function callsEnabled({ livekit }: RelayConfig): boolean {
  const isSetUp = Boolean(livekit.server_url && livekit.api_key && livekit.api_secret);
  return isSetUp && livekit.enabled !== false;
}
