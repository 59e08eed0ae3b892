import { Counter, Gauge, Histogram, type Registry } from "prom-client";

export interface EngineMetrics {
  connections: Gauge;
  /** Notes the answer to an EVENT. */
  answered(accepted: boolean, message: string): void;
  refused(message: string): void;
  querySeconds: Histogram;
}

/** Totals over all relays: a label for each would be a series for each of ten thousand. */
export function engineMetrics(registry: Registry | undefined): EngineMetrics {
  const about = (name: string, help: string) => ({
    name: `moorage_engine_${name}`,
    help,
    registers: registry ? [registry] : [],
  });
  const events = new Counter(about("events_total", "Events accepted from clients"));
  const refusals = new Counter({
    ...about("refusals_total", "Messages refused, by NIP-01 prefix"),
    labelNames: ["prefix"],
  });
  const refused = (message: string) => refusals.inc({ prefix: message.split(":", 1)[0] });
  return {
    connections: new Gauge(about("connections", "Open WebSocket connections")),
    answered: (accepted, message) => (accepted ? events.inc() : refused(message)),
    refused,
    querySeconds: new Histogram({
      ...about("query_seconds", "Time to find one filter's events"),
      buckets: [0.0002, 0.001, 0.005, 0.025, 0.1, 0.5, 2.5],
    }),
  };
}
