import { getRequestListener } from "@hono/node-server";
import type { Logger } from "pino";
import { loadVerifier } from "../../nostr/verifier.ts";
import { platformUrls } from "../addresses.ts";
import { connectEngine } from "../connect-engine.ts";
import { dataPaths, lockPlatformData, requireMode } from "../data-directory.ts";
import { listen } from "../listen.ts";
import { createPlatformServer } from "../platform-server.ts";
import { type Defer, runUntilSignal } from "../run-until-signal.ts";
import { serveMetrics } from "../serve-metrics.ts";
import { isSandbox, loadSettings } from "../settings/read-settings.ts";
import { DEFAULT_PLATFORM_PORT, type Settings } from "../settings/settings.ts";
import { realSurroundings } from "../surroundings.ts";
import { createLog } from "../system.ts";
import { wirePlatform } from "../wire-platform.ts";

export function start(): Promise<never> {
  const settings = loadSettings("platform");
  const log = createLog(settings.LOG_LEVEL, "platform");
  return runUntilSignal(log, (defer) =>
    startBothHalves(onLoopbackIfSandbox(settings, log), log, defer),
  );
}

function onLoopbackIfSandbox(settings: Settings, log: Logger): Settings {
  if (!isSandbox(settings) || settings.HOST === "127.0.0.1") return settings;
  log.warn(
    "the sandbox ignores HOST and listens on 127.0.0.1; set PUBLIC_URL for a real deployment",
  );
  return { ...settings, HOST: "127.0.0.1" };
}

async function startBothHalves(settings: Settings, log: Logger, defer: Defer): Promise<void> {
  const paths = dataPaths(settings);
  requireMode(paths, isSandbox(settings) ? "sandbox" : "real");
  defer(lockPlatformData(paths));

  const { server, open, close } = createPlatformServer();
  const port = await listen(server, settings.HOST, settings.PORT ?? DEFAULT_PLATFORM_PORT, "PORT");
  const urls = platformUrls(settings, port);
  const verifier = await loadVerifier();
  const { engine, enginePort, embedded } = await connectEngine(settings, log, defer);
  const sandbox = isSandbox(settings)
    ? await (await import("../wire-sandbox.ts")).wireSandbox({
        settings,
        folder: paths.sandbox,
        server,
        port,
        verifier,
        log,
        defer,
      })
    : undefined;

  const surroundings = sandbox ?? realSurroundings(settings);
  const platform = wirePlatform({ surroundings, urls, engine, enginePort, verifier, log, defer });
  if (sandbox) platform.app.route("/", sandbox.routes(platform));
  open(getRequestListener(platform.app.fetch));
  platform.startWorkers();
  // Jobs first: in the sandbox their far ends are behind this very server.
  defer(() => platform.stopWorkers().then(close));
  await serveMetrics(settings, platform.core.registry, defer, embedded);

  if (sandbox) console.log(sandboxGreeting(urls[0], paths.root));
  else log.info({ url: urls[0], port, engine_port: enginePort }, "Moorage is running");
}

function sandboxGreeting(url: string, dataDir: string): string {
  return `
  Moorage is running as a sandbox: the relays are real, the payments are simulated.

  Open ${url}

  Its data is in ${dataDir}. Press Ctrl+C to stop.
`;
}
