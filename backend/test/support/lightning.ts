import type { RequestListener } from "node:http";
import { getRequestListener } from "@hono/node-server";
import { pino } from "pino";
import { type Clock, clockFrom } from "../../src/nostr/clock.ts";
import { createNwcClient, type NwcClientOptions } from "../../src/nostr/nwc/nwc-client.ts";
import { parseNwcUrl } from "../../src/nostr/nwc/nwc-url.ts";
import { createDialler } from "../../src/nostr/outbound/dialler.ts";
import { loadVerifier } from "../../src/nostr/verifier.ts";
import { createSandboxRelay } from "../../src/sandbox/relay/sandbox-relay.ts";
import { sandboxWalletRoutes } from "../../src/sandbox/wallets/routes.ts";
import { SandboxWallets } from "../../src/sandbox/wallets/sandbox-wallets.ts";
import { startLoopbackServer } from "./loopback-server.ts";

/** What a relay client needs, able to reach nothing but loopback. */
export const loopbackClient = {
  dialler: createDialler({ allowedHosts: ["127.0.0.1"], onlyAllowedHosts: true }),
  verifier: await loadVerifier(),
  clock: clockFrom(Date.now),
};

export async function startSandboxRelay({ file = ":memory:", requireAuth = false } = {}) {
  const loopback = await startLoopbackServer();
  const relay = createSandboxRelay({ ...loopbackClient, file, requireAuth });
  relay.attach(loopback.server, "/sandbox/relay");
  return {
    loopback,
    relay,
    relayUrl: `${loopback.wsUrl}sandbox/relay`,
    close() {
      relay.close();
      loopback.close();
    },
  };
}

interface LightningOptions extends Partial<NwcClientOptions> {
  billingClock?: Clock;
  requireAuth?: boolean;
  /** Where to keep the state, which is otherwise in memory. */
  folder?: string;
}

/** The sandbox's relay, wallets and price feed on a free port, with a client for them. */
export async function startLightning(options: LightningOptions = {}) {
  const { clock } = loopbackClient;
  const { billingClock = clock, requireAuth, folder } = options;
  const file = (name: string) => (folder ? `${folder}/${name}.db` : ":memory:");
  const started = await startSandboxRelay({ file: file("relay"), requireAuth });
  const { relay, relayUrl, loopback } = started;
  const logger = pino({ level: "error" });
  const wallets = new SandboxWallets({
    relay,
    relayUrl,
    clock,
    billingClock,
    logger,
    file: file("wallets"),
  });
  const routes: RequestListener = getRequestListener(sandboxWalletRoutes(wallets).fetch, {
    overrideGlobalObjects: false,
  });
  loopback.server.on("request", routes);
  const timeouts = { requestTimeoutMs: 15_000, payTimeoutMs: 15_000 };
  const nwc = createNwcClient({ ...loopbackClient, ...timeouts, ...options });
  return {
    ...loopbackClient,
    ...started,
    url: loopback.url,
    priceUrl: `${loopback.url}/sandbox/price`,
    wallets,
    nwc,
    connect(nwcUrl: string) {
      const connection = parseNwcUrl(nwcUrl);
      if (typeof connection === "string") throw new Error(connection);
      return nwc.wallet(connection);
    },
    close() {
      nwc.close();
      wallets.close();
      started.close();
    },
  };
}
