import { generateSecretKey, getPublicKey } from "nostr-tools/pure";
import type { Logger } from "pino";
import { ControlConnection } from "../platform/engine-sync/control-connection.ts";
import { EngineClient } from "../platform/engine-sync/engine-client.ts";
import { controlHost, localOrigin } from "./addresses.ts";
import { EmbeddedEngine } from "./embedded-engine.ts";
import type { Defer } from "./run-until-signal.ts";
import { isSandbox } from "./settings/read-settings.ts";
import { DEFAULT_ENGINE_PORT, type Settings } from "./settings/settings.ts";
import { wallClock } from "./system.ts";

function clientOf(
  address: { url: string; connectTo?: string },
  secretKey: Uint8Array,
  defer: Defer,
) {
  const connection = new ControlConnection({ ...address, secretKey, clock: wallClock });
  defer(() => connection.close());
  return new EngineClient(connection);
}

/** A client of the engine at ZOOID_API_URL, or else of one that is started here. */
export async function connectEngine(settings: Settings, log: Logger, defer: Defer) {
  const { ZOOID_API_URL, ZOOID_API_SECRET: secretKey = generateSecretKey() } = settings;
  if (ZOOID_API_URL) return { engine: clientOf({ url: ZOOID_API_URL }, secretKey, defer) };

  const API_HOST = controlHost(settings);
  const API_WHITELIST = [...settings.API_WHITELIST, getPublicKey(secretKey)];
  const embedded = new EmbeddedEngine(
    {
      settings: { ...settings, API_HOST, API_WHITELIST },
      port: settings.ENGINE_PORT ?? DEFAULT_ENGINE_PORT,
      sandbox: isSandbox(settings),
    },
    log,
  );
  const enginePort = await embedded.start();
  defer(() => embedded.close());
  const address = { url: `http://${API_HOST}`, connectTo: localOrigin(settings, enginePort) };
  return { engine: clientOf(address, secretKey, defer), enginePort, embedded };
}
