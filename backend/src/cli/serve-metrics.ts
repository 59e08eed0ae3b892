import { createServer } from "node:http";
import { Registry } from "prom-client";
import { listen, stopListening } from "./listen.ts";
import type { Defer } from "./run-until-signal.ts";
import type { Settings } from "./settings/settings.ts";

/** Serves `/metrics` on METRICS_PORT, if that is set. Each source gives Prometheus text. */
export async function serveMetrics(
  settings: Settings,
  sources: (() => Promise<string>)[],
  defer: Defer,
): Promise<void> {
  if (settings.METRICS_PORT === undefined) return;
  const server = createServer(async (request, response) => {
    if (request.url?.split("?")[0] !== "/metrics") return response.writeHead(404).end();
    const results = await Promise.allSettled(sources.map((source) => source()));
    const texts = results.flatMap((result) => (result.status === "fulfilled" ? result.value : []));
    response
      .writeHead(200, { "Content-Type": Registry.PROMETHEUS_CONTENT_TYPE })
      .end(texts.join("\n"));
  });
  await listen(server, settings.METRICS_HOST, settings.METRICS_PORT, "METRICS_PORT");
  defer(() => stopListening(server, 0));
}
