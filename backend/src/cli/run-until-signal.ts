import type { Logger } from "pino";
import { explainStorageError } from "./storage-error.ts";

const SHUTDOWN_DEADLINE_MS = 25_000;

/** Registers something to undo when the process stops. The last registered is undone first. */
export type Defer = (undo: () => unknown) => void;

/** One request's or job's stray rejection is no reason to drop every community's sockets. */
export function logStrayRejections(log: Logger): void {
  process.on("unhandledRejection", (error) => log.error({ err: error }, "unhandled rejection"));
}

/** Starts a service, and winds it down in order on SIGTERM or SIGINT, or if starting fails. */
export async function runUntilSignal(
  log: Logger,
  start: (defer: Defer) => Promise<void>,
): Promise<never> {
  const signalled = new Promise((resolve) => process.on("SIGTERM", resolve).on("SIGINT", resolve));
  logStrayRejections(log);
  const undos: (() => unknown)[] = [];
  try {
    await start((undo) => undos.push(undo));
    log.info({ signal: await signalled }, "stopping");
  } catch (error) {
    throw explainStorageError(error);
  } finally {
    setTimeout(() => {
      log.warn("stopped with work unfinished; the next start takes it up");
      process.exit(0);
    }, SHUTDOWN_DEADLINE_MS).unref();
    for (const undo of undos.reverse()) await undo();
  }
  process.exit(0);
}
