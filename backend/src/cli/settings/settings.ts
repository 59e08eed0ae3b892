import { PubkeyInput } from "@moorage/spec/inputs";
import { z } from "zod";
import {
  addressOrRange,
  domain,
  hostAndPort,
  listOf,
  nwcUrl,
  oneOf,
  onOrOff,
  origin,
  port,
  postgresUrl,
  relayUrl,
  secretKey,
  serverUrl,
  sqliteFile,
  webUrl,
  wholeNumber,
} from "./values.ts";

const text = z.string().optional();

/** Every setting, by its name in the environment. docs/settings.md explains each. */
export const Settings = z.object({
  HOST: z.string().default("127.0.0.1"),
  PORT: port.optional(),
  PUBLIC_URL: origin.optional(),
  DATA_DIR: z.string().default("./data"),
  DATABASE_URL: sqliteFile.optional(),
  ADMINS: listOf(PubkeyInput),
  ALLOW_ORIGINS: listOf(
    z.union([z.literal("*"), origin], "must be * or an address such as https://example.com"),
  ),
  PLATFORM_NAME: z.string().default("Moorage"),
  RELAY_DOMAIN: domain.default("localhost"),
  ENCRYPTION_SECRET: z.string().min(16, "must be at least 16 characters").optional(),
  AUTH_MAX_AGE_SECONDS: wholeNumber(0, 365 * 86_400).default(3600),
  FREE_RELAYS_PER_TENANT: wholeNumber(0, 1_000_000).default(3),
  TRUSTED_PROXIES: listOf(addressOrRange),
  RATE_LIMITS: onOrOff.default(true),
  METRICS_PORT: port.optional(),
  METRICS_HOST: z.string().default("127.0.0.1"),
  LOG_LEVEL: oneOf(["trace", "debug", "info", "warn", "error", "fatal", "silent"]).default("info"),
  DNS_SERVERS: listOf(
    z.string().regex(/^[\d.:a-f[\]]+$/i, "must be an IP address, with or without a port"),
  ),
  DASHBOARD_DEV_URL: origin.optional(),

  ENGINE_PORT: port.optional(),
  ENGINE_DATABASE_URL: postgresUrl.optional(),
  API_HOST: hostAndPort.optional(),
  API_WHITELIST: listOf(PubkeyInput),
  ZOOID_API_URL: webUrl.optional(),
  ZOOID_API_SECRET: secretKey.optional(),
  CONFIG: z.string().default("./config"),
  DATA: text,
  MEDIA: text,

  STRIPE_SECRET_KEY: z
    .string()
    .regex(/^[sr]k_/, "must be a secret or restricted key (sk_… or rk_…)")
    .optional(),
  STRIPE_WEBHOOK_SECRET: text,
  STRIPE_PRICE_BASIC: text,
  STRIPE_PRICE_GROWTH: text,
  STRIPE_API_URL: origin.optional(),
  NWC_URL: nwcUrl.optional(),
  PRICE_FEED_URL: webUrl.optional(),
  GRACE_DAYS: wholeNumber(1, 365).default(7),

  ROBOT_SECRET: text,
  ROBOT_PASSWORD: text,
  ROBOT_NAME: text,
  ROBOT_DESCRIPTION: text,
  ROBOT_PICTURE: webUrl.optional(),
  ROBOT_OUTBOX_RELAYS: listOf(relayUrl),
  ROBOT_INDEXER_RELAYS: listOf(relayUrl),
  ROBOT_MESSAGING_RELAYS: listOf(relayUrl),
  ROBOT_DELIVERY: z
    .string()
    .toLowerCase()
    .regex(/^(any|all|quorum:[1-9]\d*)$/, "must be any, all or quorum:N")
    .default("any"),

  BLOSSOM_S3_ENDPOINT: webUrl.optional(),
  BLOSSOM_S3_REGION: z.string().default("us-east-1"),
  BLOSSOM_S3_BUCKET: text,
  BLOSSOM_S3_ACCESS_KEY: text,
  BLOSSOM_S3_SECRET_KEY: text,
  LIVEKIT_URL: serverUrl.optional(),
  LIVEKIT_API_KEY: text,
  LIVEKIT_API_SECRET: text,

  NOAS_URL: webUrl.optional(),
  KEYCAST_URL: webUrl.optional(),
  KEYCAST_CLIENT_ID: text,
  SIGNER_RELAYS: listOf(relayUrl),
  CLIENT_URL: webUrl.optional(),
});

export type Settings = z.output<typeof Settings>;
export type SettingName = keyof Settings;

export const DEFAULT_PLATFORM_PORT = 2892;
export const DEFAULT_ENGINE_PORT = 3334;
