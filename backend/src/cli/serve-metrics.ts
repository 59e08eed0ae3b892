import { createServer } from "node:http";
import { collectDefaultMetrics, type Registry } from "prom-client";
import { listen } from "./listen.ts";
import type { Defer } from "./run-until-signal.ts";
import type { Settings } from "./settings/settings.ts";

/** Serves `/metrics` on METRICS_PORT, if that is set. `thread` keeps a registry of its own. */
export async function serveMetrics(
  settings: Settings,
  registry: Registry,
  defer: Defer,
  thread?: { metrics(): Promise<string> },
): Promise<void> {
  if (settings.METRICS_PORT === undefined) return;
  collectDefaultMetrics({ register: registry });
  const server = createServer(async (request, response) => {
    if (request.url?.split("?")[0] !== "/metrics") return response.writeHead(404).end();
    const results = await Promise.allSettled([registry.metrics(), thread?.metrics()]);
    const texts = results.flatMap(
      (result) => (result.status === "fulfilled" && result.value) || [],
    );
    response.writeHead(200, { "Content-Type": registry.contentType }).end(texts.join("\n"));
  });
  await listen(server, settings.METRICS_HOST, settings.METRICS_PORT, "METRICS_PORT");
  defer(() => server.close());
}
