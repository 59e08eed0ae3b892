import { parentPort, workerData } from "node:worker_threads";
import { Registry } from "prom-client";
import { type EngineSetup, engineOptions } from "./engine-options.ts";
import { runEngine } from "./run-engine.ts";
import { logStrayRejections } from "./run-until-signal.ts";
import { createLog } from "./system.ts";

const setup: EngineSetup = workerData;
const log = createLog(setup.settings.LOG_LEVEL, "engine");
const registry = new Registry();
const engine = await runEngine(engineOptions(setup, log, registry));
logStrayRejections(log);

parentPort?.postMessage(engine.port);
parentPort?.on("message", async (request: "metrics" | "close") => {
  if (request === "metrics") return parentPort?.postMessage(await registry.metrics());
  await engine.close();
  process.exit();
});
