import { LIMITS } from "../limits.ts";
import { hasPaywall } from "../members/ways-in.ts";
import type { RelayState } from "../relays/state.ts";

/** NIP-11. */
export interface RelayInformation {
  supported_nips: (number | string)[];
  limitation: Record<string, number | boolean>;
  [field: string]: unknown;
}

const ALWAYS_SUPPORTED = [1, 9, 11, 40, 42, 43, 45, 50, 62, 67, 70, 77];

export function relayInformation(state: RelayState): RelayInformation {
  const { info, policy, admission, groups, management } = state.config;
  const switched = [...(groups.enabled ? [29] : []), ...(management.enabled ? [86] : [])];
  return {
    name: info.name,
    description: info.description,
    icon: info.icon || undefined,
    pubkey: info.pubkey || undefined,
    self: state.self,
    ...(hasPaywall(state) && { payments_url: admission.payments_url, fees: admission.fees }),
    supported_nips: [...ALWAYS_SUPPORTED, ...switched].sort((a, b) => a - b),
    nip29: groups.enabled ? { subgroups: true } : undefined,
    limitation: {
      max_message_length: LIMITS.messageBytes,
      max_subscriptions: LIMITS.subscriptions,
      max_filters: LIMITS.filtersPerRequest,
      max_filter_values: LIMITS.valuesPerFilter,
      max_subid_length: LIMITS.subscriptionIdLength,
      max_event_tags: LIMITS.tagsPerEvent,
      default_limit: LIMITS.defaultLimit,
      max_limit: LIMITS.maxLimit,
      created_at_upper_limit: LIMITS.futureSeconds,
      auth_required: !policy.public_read && !policy.public_write,
      restricted_writes: !policy.public_write,
      payment_required: hasPaywall(state),
    },
  };
}
