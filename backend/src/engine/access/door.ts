import type { Relay } from "../relays/relay.ts";

/** Why a relay will have nothing to do with this address just now, if so. */
export function closedReason(relay: Relay, address: string): string | undefined {
  if (relay.isRetired) return "this relay no longer exists";
  if (relay.state.config.inactive) return "this relay is inactive";
  return relay.state.records.blockedAddresses.has(address) ? "your address is blocked" : undefined;
}
