import { readFileSync } from "node:fs";
import { destination, type Logger, pino } from "pino";
import { z } from "zod";
import { clockFrom } from "../nostr/clock.ts";
import { packagePaths } from "./package-paths.ts";

export const wallClock = clockFrom(Date.now);

export const { version } = z
  .object({ version: z.string() })
  .parse(JSON.parse(readFileSync(packagePaths.manifest, "utf8")));

/** JSON lines on standard output. An error gives its message and stack, not the objects it holds. */
export function createLog(level: string, part: string): Logger {
  const output = destination({ fd: 1, sync: true, maxLength: 1024 * 1024 });
  // A full disk under the log must not stop the service.
  output.on("error", () => {});
  const err = (error: unknown) =>
    error instanceof Error
      ? { type: error.name, message: error.message, stack: error.stack }
      : String(error);
  const formatters = { level: (label: string) => ({ level: label }) };
  return pino({ level, base: { part }, serializers: { err }, formatters }, output);
}
