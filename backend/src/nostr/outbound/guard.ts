import { isIP, type LookupFunction } from "node:net";
import { addressScope } from "./address-scope.ts";
import { OutboundError } from "./outbound-error.ts";
import type { Resolver } from "./resolvers.ts";

export interface GuardPolicy {
  /** Hosts that may be on loopback and need no TLS: `name`, `name:port` or `*.name`. */
  allowedHosts?: string[];
  /** Refuses every other host without resolving it, so that a sandbox reaches nothing outside. */
  onlyAllowedHosts?: boolean;
  /** For addresses that the operator supplies. A user's must be public. */
  allowPrivate?: boolean;
}

/** Refuses a URL, or gives a look-up that can only yield the addresses that were checked. */
export type Guard = (url: URL) => Promise<LookupFunction>;

function isAllowedHost(url: URL, { allowedHosts = [] }: GuardPolicy): boolean {
  const port = url.port || (/^(https|wss):$/.test(url.protocol) ? "443" : "80");
  const names = [url.hostname, url.hostname.replace(/^[^.]+\./, "*.")];
  return names.some((name) => [name, `${name}:${port}`].some((as) => allowedHosts.includes(as)));
}

/** Why a URL that resolves to these addresses may not be dialled, if it may not. */
export function refusal(url: URL, addresses: string[], policy: GuardPolicy): string | undefined {
  const scopes = addresses.map(addressScope);
  if (isAllowedHost(url, policy)) {
    if (scopes.every((scope) => scope === "loopback")) return undefined;
    if (policy.onlyAllowedHosts) return `${url.host} is not on this computer`;
  }
  if (!policy.allowPrivate && scopes.some((scope) => scope !== "public")) {
    return `${url.host} is not a public address`;
  }
  if (url.protocol === "ws:" && scopes.includes("public")) {
    return `${url.host} must be reached over wss://`;
  }
  return undefined;
}

async function addressesOf(url: URL, resolve: Resolver): Promise<string[]> {
  const hostname = url.hostname.replace(/^\[|\]$/g, "");
  if (isIP(hostname)) return [hostname];
  // RFC 6761: these names are loopback, whether or not a resolver knows it.
  if (/(^|\.)localhost\.?$/.test(hostname)) return ["127.0.0.1", "::1"];
  return resolve(hostname).catch(() => []);
}

function pinnedLookup(first: string, addresses: string[]): LookupFunction {
  const all = addresses.map((address) => ({ address, family: isIP(address) }));
  return (_hostname, options, callback) => {
    // Like a real look-up it answers later, once the socket has its error listener.
    setImmediate(() => (options.all ? callback(null, all) : callback(null, first, isIP(first))));
  };
}

export function createGuard(policy: GuardPolicy, resolve: Resolver): Guard {
  return async (url) => {
    if (policy.onlyAllowedHosts && !isAllowedHost(url, policy)) {
      throw new OutboundError("refused", `${url.host} is outside the sandbox`);
    }
    const addresses = await addressesOf(url, resolve);
    const [first] = addresses;
    if (!first) throw new OutboundError("unreachable", `${url.hostname} was not found in DNS`);
    const reason = refusal(url, addresses, policy);
    if (reason) throw new OutboundError("refused", reason);
    return pinnedLookup(first, addresses);
  };
}

export function parseTarget(text: string, protocols: string[], base?: URL): URL {
  const url = URL.canParse(text, base?.href) ? new URL(text, base) : undefined;
  if (!url || !protocols.includes(url.protocol)) {
    const starts = protocols.map((protocol) => `${protocol}//`).join(" or ");
    throw new OutboundError("refused", `the address must be a URL that starts with ${starts}`);
  }
  if (url.username || url.password) {
    throw new OutboundError("refused", "the address must not hold a user name or a password");
  }
  url.hash = "";
  return url;
}
