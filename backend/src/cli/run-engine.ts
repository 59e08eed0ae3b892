import { type Engine, type EngineOptions, startEngine } from "../engine/start-engine.ts";
import { lockEngineData } from "./data-directory.ts";
import { OperatorError } from "./operator-error.ts";
import { acceptImports } from "./transfer/import-socket.ts";

/** Starts an engine. On SQLite it is its data's only writer, and so also does the imports. */
export async function runEngine(options: EngineOptions): Promise<Engine> {
  const { databaseUrl, dataDir, log } = options;
  if (databaseUrl) return startEngine(options);
  const unlock = lockEngineData(dataDir);
  if (!unlock) {
    throw new OperatorError(`Another engine, or an import, is already running on ${dataDir}.`);
  }
  const engine = await startEngine(options).catch((error) => {
    unlock();
    throw error;
  });
  const stopImports = await acceptImports(dataDir, engine.directory).catch((err) => {
    log.warn({ err }, "`moorage import` will work only while this engine is stopped");
    return undefined;
  });
  return {
    ...engine,
    close() {
      stopImports?.();
      return engine.close().finally(unlock);
    },
  };
}
