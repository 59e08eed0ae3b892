import type { Logger } from "pino";
import type { Registry } from "prom-client";
import type { EngineOptions } from "../engine/start-engine.ts";
import { dataPaths } from "./data-directory.ts";
import { createDiallers } from "./diallers.ts";
import { packagePaths } from "./package-paths.ts";
import type { Settings } from "./settings/settings.ts";
import { wallClock } from "./system.ts";

/** How an engine is to run. Plain data, so that it can be handed to a thread. */
export interface EngineSetup {
  settings: Settings;
  port: number;
  sandbox: boolean;
}

export function engineOptions(
  { settings, port, sandbox }: EngineSetup,
  log: Logger,
  registry?: Registry,
): EngineOptions {
  return {
    host: settings.HOST,
    port,
    dataDir: dataPaths(settings).root,
    databaseUrl: settings.ENGINE_DATABASE_URL,
    threadsDir: packagePaths.threads,
    migrationsDir: packagePaths.migrations,
    mediaDir: dataPaths(settings).media,
    diallers: createDiallers(sandbox),
    clock: wallClock,
    log,
    registry,
    apiHost: settings.API_HOST,
    apiWhitelist: settings.API_WHITELIST,
    rateLimits: settings.RATE_LIMITS,
    trustedProxies: settings.TRUSTED_PROXIES,
    pathRouting: sandbox,
  };
}
