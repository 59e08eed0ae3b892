import { DAY } from "../membership/period.ts";
import { plans } from "../plans/plans.ts";
import { joinUrl, type RelayAddresses, relayHost } from "../relays/relay-addresses.ts";
import type { InfoField, RelayRow } from "../relays/tables.ts";

/** What the operator's settings add to every relay's config. */
export interface Deployment {
  addresses: RelayAddresses;
  /** The platform's, where the join pages are. */
  publicUrl: string;
  indexers: string[];
  s3?: { endpoint: string; region: string; bucket: string; access_key: string; secret_key: string };
  livekit?: { server_url: string; api_key: string; api_secret: string };
}

function admissionConfig(relay: RelayRow, { publicUrl, indexers }: Deployment) {
  const { member_price_sats: sats, member_period_days: days } = relay;
  const fee = sats ? { amount: sats * 1000, unit: "msats" } : null;
  return {
    payments_url: fee && joinUrl(publicUrl, relay.id),
    fees: fee && {
      admission: days ? null : [fee],
      subscription: days ? [{ ...fee, period: days * DAY }] : null,
    },
    domains: relay.admit_domains,
    follows: relay.admit_follows,
    indexers,
  };
}

/** A relay's config as a PATCH: null removes a key, and only the `info` fields named are set. */
export function engineConfig(
  relay: RelayRow,
  secret: string,
  deployment: Deployment,
  info: readonly InfoField[],
) {
  const { addresses, s3, livekit } = deployment;
  const { members, storage_bytes } = plans[relay.plan];
  const ifNamed = (field: InfoField) => (info.includes(field) ? relay[field] : undefined);
  return {
    host: relayHost(addresses, relay.subdomain),
    aliases: relay.custom_domain && relay.custom_domain_verified ? [relay.custom_domain] : [],
    schema: relay.schema,
    secret,
    inactive: relay.status !== "active",
    info: {
      name: ifNamed("info_name"),
      icon: ifNamed("info_icon"),
      description: ifNamed("info_description"),
      pubkey: relay.tenant,
    },
    policy: {
      public_join: relay.policy_public_join,
      public_read: relay.policy_public_read,
      public_write: relay.policy_public_write,
      strip_signatures: relay.policy_strip_signatures,
    },
    admission: admissionConfig(relay, deployment),
    groups: { enabled: relay.groups_enabled },
    management: { enabled: relay.management_enabled },
    push: { enabled: relay.push_enabled },
    blossom: {
      enabled: relay.blossom_enabled,
      adapter: s3 ? "s3" : "local",
      s3: s3 ? { ...s3, key_prefix: relay.schema } : null,
    },
    livekit: livekit && relay.livekit_enabled ? { enabled: true, ...livekit } : null,
    roles: {
      admin: { pubkeys: [relay.tenant], can_manage: true, can_invite: true },
      member: { can_invite: relay.policy_member_invites },
    },
    limits: { members, storage_bytes },
  };
}
