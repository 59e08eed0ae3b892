import type { Server } from "node:http";
import { Hono } from "hono";
import { getPublicKey } from "nostr-tools/pure";
import type { Logger } from "pino";
import type { Verifier } from "../nostr/verifier.ts";
import { createSandboxDns } from "../sandbox/dns.ts";
import { keepSecrets } from "../sandbox/secrets.ts";
import type { Defer } from "./run-until-signal.ts";
import type { Settings } from "./settings/settings.ts";
import { dnsResolver, type Surroundings } from "./surroundings.ts";
import { wallClock } from "./system.ts";
import type { Platform } from "./wire-platform.ts";

interface Options {
  settings: Settings;
  folder: string;
  /** The platform's server, already listening on `port`. */
  server: Server;
  port: number;
  verifier: Verifier;
  log: Logger;
  defer: Defer;
}

export interface Sandbox extends Surroundings {
  routes(platform: Platform): Hono;
}

export async function wireSandbox({ settings, folder, port }: Options): Promise<Sandbox> {
  const secrets = keepSecrets(folder);
  const dns = createSandboxDns();
  const resolver = settings.DNS_SERVERS.length > 0 ? dnsResolver(settings) : dns;
  const relayUrl = `ws://127.0.0.1:${port}/sandbox/relay`;
  return {
    sandbox: true,
    settings: {
      ...settings,
      ENCRYPTION_SECRET: settings.ENCRYPTION_SECRET ?? secrets.encryption,
      ADMINS: [...settings.ADMINS, getPublicKey(Buffer.from(secrets.admin, "hex"))],
      SIGNER_RELAYS: settings.SIGNER_RELAYS.length > 0 ? settings.SIGNER_RELAYS : [relayUrl],
    },
    billingClock: wallClock,
    resolveTxt: (name) => resolver.resolveTxt(name),
    routes: () =>
      new Hono().route("/", dns.routes).get("/sandbox", (context) =>
        context.json({
          data: {
            relay_url: relayUrl,
            now: wallClock.seconds(),
            tenant_secret: secrets.tenant,
            admin_secret: secrets.admin,
          },
          code: "ok",
        }),
      ),
  };
}
