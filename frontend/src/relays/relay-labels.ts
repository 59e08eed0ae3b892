import type { Relay } from "@moorage/spec/relay";

export function relayName(relay: Relay): string {
  return relay.info_name || relay.subdomain;
}

/** The address to hand out: the owner's own domain, once it works. */
export function relayAddress(relay: Relay): string {
  if (!relay.custom_domain || !relay.custom_domain_verified) return relay.url;
  const url = new URL(relay.url);
  url.hostname = relay.custom_domain;
  return url.origin;
}

export function relayHost(relay: Relay): string {
  return new URL(relayAddress(relay)).host;
}

export function fileUrl(relay: Relay, sha256: string): string {
  return new URL(sha256, relay.url.replace(/^ws/, "http")).href;
}

export function relayPath(relay: Pick<Relay, "id">, page = ""): string {
  return `/app/relays/${relay.id}${page && `/${page}`}`;
}
