import type { RelayConfig } from "./config.ts";

/** A Host header as relays are looked up by it: lower case, with no port and no final dot. */
export function hostName(host: string): string {
  return host.toLowerCase().replace(/\.?(:\d*)?$/, "");
}

export function hostsOf({ host, aliases }: RelayConfig): string[] {
  return [...new Set([host, ...aliases].map(hostName))];
}

export function labelOf({ host }: RelayConfig): string {
  return hostName(host).replace(/\..*/, "");
}

/** Splits the sandbox's `localhost/r/<label>/rest` form of address. */
export function splitPathAddress(host: string, path: string) {
  if (!["localhost", "127.0.0.1"].includes(hostName(host))) return undefined;
  const [prefix, label] = /^\/r\/([\w-]+)(?=\/|$)/.exec(path) ?? [];
  if (!prefix || !label) return undefined;
  return { prefix, label: label.toLowerCase(), rest: path.slice(prefix.length) || "/" };
}

/** Whether a URL in an event's tag means this relay. Its scheme, port and path do not matter. */
export function namesRelay(url: string, config: RelayConfig, pathRouting: boolean): boolean {
  const absolute = url.includes("://") ? url : `wss://${url}`;
  if (!URL.canParse(absolute)) return false;
  const { host, pathname } = new URL(absolute);
  const byPath = pathRouting ? splitPathAddress(host, pathname) : undefined;
  return byPath ? byPath.label === labelOf(config) : hostsOf(config).includes(hostName(host));
}
