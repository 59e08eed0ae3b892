import type { RelayAddresses } from "../platform/relays/relay-addresses.ts";
import { DEFAULT_ENGINE_PORT, type Settings } from "./settings/settings.ts";

/** A name that no DNS resolves, so the control API has no public address by default. */
const PRIVATE_API_HOST = "engine.internal";

export function controlHost({ API_HOST }: Settings): string {
  return API_HOST ?? PRIVATE_API_HOST;
}

/** The platform's addresses, the main one first. */
export function platformUrls(
  { PUBLIC_URL, DASHBOARD_DEV_URL }: Settings,
  port: number,
): [string, ...string[]] {
  if (PUBLIC_URL) return [PUBLIC_URL];
  const development = DASHBOARD_DEV_URL ? [DASHBOARD_DEV_URL] : [];
  return [`http://localhost:${port}`, `http://127.0.0.1:${port}`, ...development];
}

/** Behind TLS, relays share the platform's proxy and port. Without, clients dial the engine. */
export function relayAddresses(
  { settings, sandbox }: { settings: Settings; sandbox: boolean },
  publicUrl: string,
  enginePort?: number,
): RelayAddresses {
  const { RELAY_DOMAIN, ZOOID_API_URL, ENGINE_PORT = DEFAULT_ENGINE_PORT } = settings;
  const platform = new URL(publicUrl);
  const control = new URL(ZOOID_API_URL ?? `http://${controlHost(settings)}`);
  const secure = platform.protocol === "https:";
  const directPort = ZOOID_API_URL ? control.port : String(enginePort ?? ENGINE_PORT);
  return {
    domain: RELAY_DOMAIN,
    scheme: secure ? "wss" : "ws",
    port: secure ? platform.port : directPort,
    pathRouting: sandbox && !ZOOID_API_URL,
    ownHosts: [platform.hostname, control.hostname],
  };
}

/** Where this machine reaches a port of its own. */
export function localOrigin({ HOST }: Settings, port: number): string {
  const host = HOST === "0.0.0.0" || HOST === "::" ? "127.0.0.1" : HOST;
  return `http://${host.includes(":") ? `[${host}]` : host}:${port}`;
}
