import { generateSecretKey } from "nostr-tools/pure";
import { ControlConnection } from "../platform/engine-sync/control-connection.ts";
import { EngineClient } from "../platform/engine-sync/engine-client.ts";
import { controlHost } from "./addresses.ts";
import type { Defer } from "./run-until-signal.ts";
import type { Settings } from "./settings/settings.ts";
import { wallClock } from "./system.ts";

export async function connectEngine(settings: Settings, defer: Defer) {
  const secretKey = settings.ZOOID_API_SECRET ?? generateSecretKey();
  const url = settings.ZOOID_API_URL ?? `http://${controlHost(settings)}`;
  const connection = new ControlConnection({
    url,
    connectTo: settings.ZOOID_API_URL ?? `http://127.0.0.1:${settings.ENGINE_PORT}`,
    secretKey,
    clock: wallClock,
  });
  defer(() => connection.close());
  return { engine: new EngineClient(connection), enginePort: settings.ENGINE_PORT };
}
