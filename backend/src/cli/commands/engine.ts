import { Registry } from "prom-client";
import { engineOptions } from "../engine-options.ts";
import { explainListenError } from "../listen.ts";
import { runEngine } from "../run-engine.ts";
import { runUntilSignal } from "../run-until-signal.ts";
import { serveMetrics } from "../serve-metrics.ts";
import { loadSettings } from "../settings/read-settings.ts";
import { DEFAULT_ENGINE_PORT } from "../settings/settings.ts";
import { createLog } from "../system.ts";

export function engine(): Promise<never> {
  const settings = loadSettings("engine");
  const log = createLog(settings.LOG_LEVEL, "engine");
  const port = settings.ENGINE_PORT ?? settings.PORT ?? DEFAULT_ENGINE_PORT;
  const registry = new Registry();

  return runUntilSignal(log, async (defer) => {
    const options = engineOptions({ settings, port, sandbox: false }, log, registry);
    const running = await runEngine({ ...options, configDir: settings.CONFIG }).catch((error) => {
      throw explainListenError("ENGINE_PORT", port, error);
    });
    defer(() => running.close());
    await serveMetrics(settings, registry, defer);
    log.info({ host: settings.HOST, port: running.port }, "the engine is running");
  });
}
