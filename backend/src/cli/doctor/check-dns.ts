import { randomBytes } from "node:crypto";
import { lookup } from "node:dns/promises";
import { isIP } from "node:net";
import type { Settings } from "../settings/settings.ts";
import { dnsResolver } from "../surroundings.ts";
import { type Finding, fail, ok, warn } from "./finding.ts";

async function addressesOf(settings: Settings, host: string): Promise<string[]> {
  if (isIP(host)) return [host];
  if (`.${host}`.endsWith(".localhost")) return ["127.0.0.1"];
  const resolver = dnsResolver(settings);
  const lookups =
    settings.DNS_SERVERS.length > 0
      ? [resolver.resolve4(host), resolver.resolve6(host)]
      : [lookup(host, { all: true }).then((found) => found.map(({ address }) => address))];
  return (await Promise.all(lookups.map((found) => found.catch(() => [])))).flat();
}

export async function checkDns(settings: Settings, publicUrl: string): Promise<Finding[]> {
  const { RELAY_DOMAIN } = settings;
  const { hostname } = new URL(publicUrl);
  const [platform, relays] = await Promise.all([
    addressesOf(settings, hostname),
    addressesOf(settings, `doctor-${randomBytes(4).toString("hex")}.${RELAY_DOMAIN}`),
  ]);
  const describe = (name: string, addresses: string[]) =>
    addresses.length > 0
      ? ok(`${name} leads to ${addresses.join(", ")}.`)
      : fail(
          `${name} does not resolve.`,
          `Add an A record for ${name} with this server's address.`,
        );
  const local = warn("Relays have addresses that work only on this machine.", "Set RELAY_DOMAIN.");
  return [
    describe(hostname, platform),
    RELAY_DOMAIN === "localhost" ? local : describe(`*.${RELAY_DOMAIN}`, relays),
  ];
}
