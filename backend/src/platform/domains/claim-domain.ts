import { ApiError } from "../api/api-error.ts";
import type { RelayAddresses } from "../relays/relay-addresses.ts";
import { findByVerifiedDomain, type RelayRecords } from "../relays/relay-records.ts";
import type { RelayRow } from "../relays/tables.ts";
import { requireDomain } from "./read-domain.ts";

export const VERIFY_DOMAIN = "verify-domain";

function isOurs({ domain, ownHosts }: RelayAddresses, host: string): boolean {
  const zones = [domain, "localhost", "internal", "invalid"];
  return ownHosts.includes(host) || zones.some((zone) => `.${host}`.endsWith(`.${zone}`));
}

/** The columns to change for a domain that the owner entered. A claim blocks nobody until proved. */
export function claimDomain(
  { db, clock, addresses }: RelayRecords & { addresses: RelayAddresses },
  pasted: string,
  before?: RelayRow,
): Partial<RelayRow> {
  const domain = pasted === "" ? null : requireDomain(pasted, "custom_domain");
  if (domain === (before?.custom_domain ?? null)) return {};
  if (domain && isOurs(addresses, domain)) {
    const message = "That name is one of ours. Enter a domain that you own.";
    throw new ApiError("invalid-domain", message, "custom_domain");
  }
  if (domain && findByVerifiedDomain(db, domain)) {
    throw new ApiError("domain-exists", "Another relay already uses that domain.", "custom_domain");
  }
  return {
    custom_domain: domain,
    custom_domain_verified: false,
    custom_domain_error: null,
    custom_domain_claimed_at: domain ? clock.seconds() : null,
  };
}
