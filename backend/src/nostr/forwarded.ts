import type { IncomingMessage } from "node:http";
import ipaddr from "ipaddr.js";

/** A request as its client made it, before any proxy of ours. */
export interface RequestOrigin {
  address: string;
  protocol: "http" | "https";
  /** Lower case, with the port where the client gave one. */
  host: string;
}

interface Hop {
  for?: string;
  proto?: string;
  host?: string;
}

export function isAddressOrRange(text: string): boolean {
  return ipaddr.isValid(text) || ipaddr.isValidCIDR(text);
}

/** Reads requests' origins, believing forwarding headers only from these addresses and ranges. */
export function trustProxies(proxies: string[]): (request: IncomingMessage) => RequestOrigin {
  const ranges = proxies.map((proxy) => {
    if (proxy.includes("/")) return ipaddr.parseCIDR(proxy);
    const address = ipaddr.process(proxy);
    return ipaddr.parseCIDR(`${address}/${address.kind() === "ipv4" ? 32 : 128}`);
  });
  const isTrusted = (text: string) => {
    if (ranges.length === 0 || !ipaddr.isValid(text)) return false;
    const address = ipaddr.process(text);
    return ranges.some((range) => range[0].kind() === address.kind() && address.match(range));
  };

  return (request) => {
    let origin: RequestOrigin = {
      address: bareAddress(request.socket.remoteAddress ?? ""),
      protocol: "http",
      host: (request.headers.host ?? "").toLowerCase(),
    };
    if (!isTrusted(origin.address)) return origin;
    // Each proxy appends, so only the entries after the last stranger can be believed.
    for (const hop of hopsOf(request).reverse()) {
      const protocol = hop.proto ?? origin.protocol;
      origin = {
        address: hop.for ? bareAddress(hop.for) : origin.address,
        protocol: /^(https|wss)$/i.test(protocol) ? "https" : "http",
        host: hop.host?.toLowerCase() ?? origin.host,
      };
      if (!isTrusted(origin.address)) break;
    }
    return origin;
  };
}

function bareAddress(node: string): string {
  const match = /^\[(.+)\](?::\d+)?$|^(?:::ffff:)?([\d.]+)(?::\d+)?$/i.exec(node);
  return match?.[1] ?? match?.[2] ?? node;
}

function hopsOf({ headers }: IncomingMessage): Hop[] {
  const list = (name: string) =>
    String(headers[name] ?? "")
      .split(",")
      .map((item) => item.trim())
      .filter(Boolean);
  const addresses = list("x-forwarded-for");
  const proto = list("x-forwarded-proto").at(-1);
  const host = list("x-forwarded-host").at(-1);
  // These come first: a proxy that sets them, as Caddy does, passes a client's Forwarded through.
  if (addresses.length > 0) return addresses.map((address) => ({ for: address, proto, host }));
  if (proto || host) return [{ proto, host }];
  return list("forwarded").map(parseForwardedElement);
}

/** RFC 7239, section 4. */
function parseForwardedElement(element: string): Hop {
  const value = (name: string) =>
    new RegExp(`(?:^|;)\\s*${name}="?([^";]+)`, "i").exec(element)?.[1];
  return { for: value("for"), proto: value("proto"), host: value("host") };
}
