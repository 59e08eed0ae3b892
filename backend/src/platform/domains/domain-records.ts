import type { DnsRecord } from "@moorage/spec/relay";
import { type RelayAddresses, relayHost } from "../relays/relay-addresses.ts";
import type { RelayRow } from "../relays/tables.ts";

/** It names the relay, so a record made for one relay proves nothing for another. */
export function proofRecord(domain: string, relayId: string): DnsRecord {
  return { type: "TXT", name: `_moorage.${domain}`, value: `moorage-relay=${relayId}` };
}

export function domainRecords(addresses: RelayAddresses, relay: RelayRow): DnsRecord[] {
  const domain = relay.custom_domain;
  if (!domain) return [];
  const route: DnsRecord = {
    type: "CNAME",
    name: domain,
    value: relayHost(addresses, relay.subdomain),
  };
  return [route, proofRecord(domain, relay.id)];
}
