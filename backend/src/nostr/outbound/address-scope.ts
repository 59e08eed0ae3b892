import { isIP } from "node:net";
import ipaddr from "ipaddr.js";

export type AddressScope = "public" | "loopback" | "private";

// RFC 4291: the only IPv6 block that is routed on the internet.
const GLOBAL_IPV6 = ipaddr.parseCIDR("2000::/3");

/** Whatever is not plainly public is `private`: link-local, shared, tunnelled or reserved. */
export function addressScope(address: string): AddressScope {
  if (!isIP(address) || !ipaddr.isValid(address)) return "private";
  const parsed = ipaddr.process(address);
  if (parsed.range() === "loopback") return "loopback";
  if (parsed.kind() === "ipv6" && !parsed.match(GLOBAL_IPV6)) return "private";
  return parsed.range() === "unicast" ? "public" : "private";
}
