import { once } from "node:events";
import { mkdirSync } from "node:fs";
import type { Server } from "node:http";
import type { Registry } from "prom-client";
import type { Clock } from "../nostr/clock.ts";
import type { Dialler } from "../nostr/outbound/dialler.ts";
import { NO_RATE_LIMITS, rateLimits } from "./access/rate-limits.ts";
import { SIGNED_POLICIES } from "./access/write-policies.ts";
import { Admission } from "./admission/admission.ts";
import { receiveWebhook } from "./calls/webhook.ts";
import { watchFolder } from "./config-files/watch-folder.ts";
import { controlApp } from "./control/control-app.ts";
import type { Feature } from "./feature.ts";
import { engineFeatures } from "./features.ts";
import { locator, type RoutingOptions } from "./http/destination.ts";
import { isStoreReady } from "./http/health.ts";
import { relayApp } from "./http/relay-app.ts";
import { engineServer } from "./http/server.ts";
import { Library } from "./media/library.ts";
import { engineMetrics } from "./metrics.ts";
import { Directory } from "./relays/directory.ts";
import { Provisioning } from "./relays/provisioning.ts";
import type { RelayServices } from "./relays/relay.ts";
import { SocketServer } from "./sockets/socket-server.ts";
import { openStore, type StoreOptions } from "./store/open-store.ts";
import type { Store } from "./store/store.ts";
import { type Signatures, startSignatures } from "./threads/signatures.ts";

export interface EngineOptions extends RoutingOptions, StoreOptions {
  host: string;
  port: number;
  clock: Clock;
  apiWhitelist: string[];
  rateLimits: boolean;
  /** `users` is for addresses that members supply, and `operator` for those in a config. */
  diallers: { users: Dialler; operator: Dialler };
  mediaDir: string;
  /** A folder of TOML files to load and follow. */
  configDir?: string;
  /** For a command that works on the data: nothing listens, and no feature starts. */
  offline?: boolean;
  registry?: Registry;
}

export interface Engine {
  port: number;
  directory: Directory;
  provisioning: Provisioning;
  /** Whether it is listening and its store can commit. */
  ready(): Promise<boolean>;
  /** Finishes the commits under way and closes the sockets with 1001. */
  close(): Promise<void>;
}

const HOUSEKEEPING_MILLIS = 45_000;
/** How long HTTP requests under way get to finish when the engine stops. */
const GRACE_MILLIS = 5000;

function assemble(options: EngineOptions, store: Store, signatures: Signatures) {
  const { clock, log, dataDir } = options;
  const features: Feature[] = [];
  const services: RelayServices = {
    clock,
    log,
    signatures,
    admission: new Admission(options),
    metrics: engineMetrics(options.registry),
    onAccepted(relay, event) {
      for (const feature of features) feature.onAccepted?.(relay, event);
    },
    removeBlob: (relay, hash) => library.remove(relay, hash),
  };
  const directory = new Directory(store, services);
  const library = new Library(options.mediaDir, directory, clock);
  features.push(...engineFeatures({ options, directory, library, admission: services.admission }));
  const provisioning = new Provisioning(directory, features, options.apiHost);
  const rates = options.rateLimits ? rateLimits(clock) : NO_RATE_LIMITS;
  const policies = [...SIGNED_POLICIES, ...features.flatMap((feature) => feature.policies ?? [])];
  const sockets = new SocketServer({ rates, policies });
  const whitelist = options.apiWhitelist;
  const server = engineServer({
    locate: locator(directory, rates, options),
    relays: relayApp(features, log),
    control: controlApp({ directory, provisioning, services, whitelist, dataDir }),
    callWebhook: (incoming) => receiveWebhook(directory, incoming),
    sockets,
    store,
    log,
  });
  return { features, directory, provisioning, sockets, server };
}

type Parts = ReturnType<typeof assemble>;

/** Gives the function that stops following the config files, if there are any to follow. */
async function startServing(options: EngineOptions, parts: Parts) {
  const { configDir: folder, dataDir, log } = options;
  const { features, directory, provisioning, server } = parts;
  await Promise.all(features.map((feature) => feature.start?.()));
  const stopWatching = folder
    ? await watchFolder({ folder, dataDir, log, directory, provisioning })
    : undefined;
  await once(server.listen(options.port, options.host), "listening").catch(async (error) => {
    await stopWatching?.();
    throw error;
  });
  return stopWatching;
}

async function stopServing(server: Server, sockets: SocketServer) {
  const closed = new Promise((resolve) => server.close(resolve));
  await sockets.close();
  const reaper = setInterval(() => server.closeIdleConnections(), 20);
  const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MILLIS);
  await closed;
  clearInterval(reaper);
  clearTimeout(deadline);
}

function keepHouse({ clock, log }: EngineOptions, { sockets, directory }: Parts) {
  sockets.heartbeat();
  directory.forgetIdle();
  directory.store
    .sweep(clock.seconds())
    .catch((err) => log.error({ err }, "could not erase expired events"));
}

export async function startEngine(options: EngineOptions): Promise<Engine> {
  mkdirSync(options.dataDir, { recursive: true });
  const starting = startSignatures(options.threadsDir, options.log);
  const opening = openStore(options);
  const release = () =>
    Promise.allSettled([starting, opening].map(async (part) => (await part).close()));
  try {
    const [signatures, store] = await Promise.all([starting, opening]);
    const parts = assemble(options, store, signatures);
    const { features, directory, provisioning, sockets, server } = parts;
    const stopWatching = options.offline ? undefined : await startServing(options, parts);
    const housekeeping = setInterval(() => keepHouse(options, parts), HOUSEKEEPING_MILLIS);

    let closing: Promise<void> | undefined;
    const close = async () => {
      clearInterval(housekeeping);
      await stopWatching?.();
      await stopServing(server, sockets);
      await Promise.all(features.map((feature) => feature.close?.()));
      await release();
    };
    const address = server.address();
    return {
      port: typeof address === "object" && address ? address.port : options.port,
      directory,
      provisioning,
      ready: async () => !closing && isStoreReady(store),
      close: () => (closing ??= close()),
    };
  } catch (error) {
    await release();
    throw error;
  }
}
