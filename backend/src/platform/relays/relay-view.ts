import type { Relay } from "@moorage/spec/relay";
import { domainRecords } from "../domains/domain-records.ts";
import { type RelayAddresses, relayHost, socketUrl } from "./relay-addresses.ts";
import type { RelayRow } from "./tables.ts";

export function relayView(addresses: RelayAddresses, row: RelayRow): Relay {
  const { subdomain } = row;
  return {
    url: socketUrl(addresses, relayHost(addresses, subdomain)),
    path_url: addresses.pathRouting ? `${socketUrl(addresses, "localhost")}/r/${subdomain}` : null,
    custom_domain_records: domainRecords(addresses, row),
    member_wallet_is_set: row.sealed_member_wallet_url !== null,
    // Last, since V8 is ten times slower to add fields to the copy of a wide row.
    ...row,
  };
}
