import type { Site } from "@moorage/spec/site";
import type { Deployment } from "../platform/engine-sync/engine-config.ts";
import type { PriceIds } from "../platform/plans/plans.ts";
import type { Settings } from "./settings/settings.ts";

export function s3Settings(settings: Settings): Deployment["s3"] {
  const {
    BLOSSOM_S3_ENDPOINT: endpoint,
    BLOSSOM_S3_REGION: region,
    BLOSSOM_S3_BUCKET: bucket,
    BLOSSOM_S3_ACCESS_KEY: access_key,
    BLOSSOM_S3_SECRET_KEY: secret_key,
  } = settings;
  return endpoint && bucket && access_key && secret_key
    ? { endpoint, region, bucket, access_key, secret_key }
    : undefined;
}

export function livekitSettings(settings: Settings): Deployment["livekit"] {
  const {
    LIVEKIT_URL: server_url,
    LIVEKIT_API_KEY: api_key,
    LIVEKIT_API_SECRET: api_secret,
  } = settings;
  return server_url && api_key && api_secret ? { server_url, api_key, api_secret } : undefined;
}

export function priceIds(settings: Settings): PriceIds | undefined {
  const { STRIPE_SECRET_KEY, STRIPE_PRICE_BASIC: basic, STRIPE_PRICE_GROWTH: growth } = settings;
  return STRIPE_SECRET_KEY && basic && growth ? { basic, growth } : undefined;
}

export function describeSite(settings: Settings, sandbox: boolean): Site {
  const card_payments = priceIds(settings) !== undefined;
  return {
    platform_name: settings.PLATFORM_NAME,
    relay_domain: settings.RELAY_DOMAIN,
    sandbox,
    card_payments,
    lightning_payments: card_payments && settings.NWC_URL !== undefined,
    calls: livekitSettings(settings) !== undefined,
    free_relays_per_tenant: settings.FREE_RELAYS_PER_TENANT,
    grace_days: settings.GRACE_DAYS,
    client_url: settings.CLIENT_URL ?? null,
    noas_url: settings.NOAS_URL ?? null,
    keycast_url: settings.KEYCAST_URL ?? null,
    keycast_client_id: settings.KEYCAST_CLIENT_ID ?? null,
    signer_relays: settings.SIGNER_RELAYS,
    profile_relays: settings.ROBOT_INDEXER_RELAYS,
  };
}

/** The origins that the dashboard may reach without TLS. */
export function plainDashboardSources(settings: Settings, sandbox: boolean): string[] {
  const loopback = ["localhost", "*.localhost", "127.0.0.1"].flatMap((host) => [
    `http://${host}:*`,
    `ws://${host}:*`,
  ]);
  const { NOAS_URL, KEYCAST_URL, SIGNER_RELAYS, ROBOT_INDEXER_RELAYS } = settings;
  const configured = [NOAS_URL, KEYCAST_URL, ...SIGNER_RELAYS, ...ROBOT_INDEXER_RELAYS].flatMap(
    (url) => (url && /^(http|ws):/.test(url) ? new URL(url).origin : []),
  );
  return sandbox ? [...loopback, ...configured] : configured;
}
