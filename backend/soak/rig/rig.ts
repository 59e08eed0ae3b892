import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { getPublicKey } from "nostr-tools/pure";
import { Key, randomHex } from "../../bench/data/keys.ts";
import { freePort } from "../../test/support/free-port.ts";
import { Caller } from "./api.ts";
import { startFarEnds } from "./far-ends.ts";
import { Service } from "./service.ts";

/** The last registered is undone first. */
export type Defer = (undo: () => unknown) => void;

export function scratchFolder(defer: Defer): string {
  const folder = mkdtempSync(join(tmpdir(), "moorage-soak-"));
  defer(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function run(service: Service, defer: Defer): Promise<Service> {
  defer(() => service.kill());
  await service.start();
  return service;
}

async function runEngineApart(port: number, DATA_DIR: string, defer: Defer) {
  const secret = randomHex(32);
  const API_HOST = `engine.localhost:${port}`;
  const API_WHITELIST = getPublicKey(Buffer.from(secret, "hex"));
  const env = { DATA_DIR, ENGINE_PORT: String(port), API_HOST, API_WHITELIST };
  return {
    service: await run(new Service("engine", port, env), defer),
    settings: { ZOOID_API_URL: `http://${API_HOST}`, ZOOID_API_SECRET: secret },
  };
}

export type Rig = Awaited<ReturnType<typeof startRig>>;

/** A real deployment, not the sandbox, with simulators at its far ends. */
export async function startRig(defer: Defer, options: { engineApart?: true; dataDir?: string }) {
  const { engineApart, dataDir = scratchFolder(defer) } = options;
  const [port, enginePort] = [await freePort(), await freePort()];
  const url = `http://127.0.0.1:${port}`;
  const adminKey = new Key();
  const farEnds = await startFarEnds(url);
  defer(farEnds.close);
  const apart = engineApart && (await runEngineApart(enginePort, scratchFolder(defer), defer));
  const env = {
    ...farEnds.settings,
    ...apart?.settings,
    PUBLIC_URL: url,
    PORT: String(port),
    ENGINE_PORT: String(enginePort),
    DATA_DIR: dataDir,
    ENCRYPTION_SECRET: randomHex(16),
    ADMINS: adminKey.pubkey,
    AUTH_MAX_AGE_SECONDS: "0",
    FREE_RELAYS_PER_TENANT: "100000",
  };
  const platform = await run(new Service("start", port, env), defer);
  const admin = new Caller(url, adminKey);
  const community = await admin.servedRelay({
    plan: "growth",
    blossom_enabled: true,
    policy_public_read: true,
    policy_public_write: true,
  });
  return { url, dataDir, farEnds, platform, engine: apart?.service ?? platform, admin, community };
}
