import type { IncomingMessage } from "node:http";
import { trustProxies } from "../../nostr/forwarded.ts";
import { closedReason } from "../access/door.ts";
import type { RateLimits } from "../access/rate-limits.ts";
import type { Directory } from "../relays/directory.ts";
import { hostName, namesRelay, splitPathAddress } from "../relays/hosts.ts";
import type { Visit } from "./visit.ts";

export type Destination =
  | { to: "relay"; visit: Visit }
  | { to: "control"; url: string }
  | { to: "health"; path: string }
  | { to: "call-webhook" }
  | { to: "nowhere"; status: 403 | 404 | 429; reason: string };

export interface RoutingOptions {
  apiHost?: string;
  trustedProxies: string[];
  pathRouting: boolean;
}

export type Locate = (request: IncomingMessage) => Promise<Destination>;

/** Works out whom a request is for, and how its client sees our address. */
export function locator(directory: Directory, rates: RateLimits, options: RoutingOptions): Locate {
  const { apiHost, pathRouting } = options;
  const originOf = trustProxies(options.trustedProxies);
  return async (request) => {
    const { address, protocol, host } = originOf(request);
    const origin = `${protocol}://${host}`;
    const url = origin + request.url;
    const path = request.url?.split("?")[0] ?? "/";
    if (path === "/healthz" || path === "/readyz") return { to: "health", path };
    // One LiveKit server reports on every relay, so no relay's absence may close this path.
    if (path === "/livekit/webhook") return { to: "call-webhook" };
    const byPath = pathRouting ? splitPathAddress(host, path) : undefined;
    if (!byPath && apiHost && hostName(host) === hostName(apiHost)) return { to: "control", url };
    if (!rates.allows("visits", address)) {
      return { to: "nowhere", status: 429, reason: "too many requests; slow down" };
    }

    const relay = await directory.find(byPath ? { label: byPath.label } : { host: hostName(host) });
    if (!relay) return { to: "nowhere", status: 404, reason: "there is no relay at this address" };
    const reason = closedReason(relay, address);
    if (reason) return { to: "nowhere", status: 403, reason };
    const visit: Visit = {
      relay,
      address,
      baseUrl: origin + (byPath?.prefix ?? ""),
      path: byPath?.rest ?? path,
      url,
      namesRelay: (named) => namesRelay(named, relay.state.config, pathRouting),
    };
    return { to: "relay", visit };
  };
}
