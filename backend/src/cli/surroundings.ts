import { Resolver } from "node:dns/promises";
import type { Clock } from "../nostr/clock.ts";
import type { Settings } from "./settings/settings.ts";
import { wallClock } from "./system.ts";

/** What stands around the platform: the real world, or the sandbox's imitation of it. */
export interface Surroundings {
  sandbox: boolean;
  /** In the sandbox, filled in with its own secrets and far ends. */
  settings: Settings;
  billingClock: Clock;
  resolveTxt(name: string): Promise<string[][]>;
}

export function dnsResolver({ DNS_SERVERS }: Settings): Resolver {
  const resolver = new Resolver({ timeout: 3000, tries: 2 });
  if (DNS_SERVERS.length > 0) resolver.setServers(DNS_SERVERS);
  return resolver;
}

export function realSurroundings(settings: Settings): Surroundings {
  const resolver = dnsResolver(settings);
  return {
    sandbox: false,
    settings,
    billingClock: wallClock,
    resolveTxt: (name) => resolver.resolveTxt(name),
  };
}
