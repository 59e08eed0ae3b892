import type { RelayRow } from "./tables.ts";

/** Where a deployment's relays and the platform itself are found. */
export interface RelayAddresses {
  /** Relays are its subdomains. */
  domain: string;
  scheme: "ws" | "wss";
  /** Empty for the scheme's own port. */
  port: string;
  /** Whether the engine also serves relays under `/r/`, as in the sandbox. */
  pathRouting: boolean;
  /** The platform's and the control API's host names, which no relay may take. */
  ownHosts: string[];
}

export function relayHost({ domain }: RelayAddresses, subdomain: string): string {
  return `${subdomain}.${domain}`;
}

export function socketUrl({ scheme, port }: RelayAddresses, host: string): string {
  return `${scheme}://${host}${port && `:${port}`}`;
}

/** The name to hand out: the owner's own domain, once it works. */
export function publicHost(addresses: RelayAddresses, relay: RelayRow): string {
  const own = relay.custom_domain_verified && relay.custom_domain;
  return own || relayHost(addresses, relay.subdomain);
}

export function joinUrl(publicUrl: string, relayId: string): string {
  return `${publicUrl}/app/join/${encodeURIComponent(relayId)}`;
}
