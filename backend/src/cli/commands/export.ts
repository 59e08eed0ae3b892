import { existsSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { findFile } from "../../engine/config-files/find-file.ts";
import { openStore, sqliteFileIn } from "../../engine/store/open-store.ts";
import type { RelayStore } from "../../engine/store/store.ts";
import { exportEvents } from "../../engine/transfer/export-events.ts";
import { engineOptions } from "../engine-options.ts";
import { messageOf, OperatorError } from "../operator-error.ts";
import { loadSettings } from "../settings/read-settings.ts";
import { createLog, wallClock } from "../system.ts";
import { findNamed } from "../transfer/find-named.ts";
import { noSuchRelay } from "../transfer/import-socket.ts";
import { showProgress } from "../transfer/progress.ts";

const events = (count: number) => `${count.toLocaleString("en")} events`;

async function print(store: RelayStore, name: string) {
  const total = (await store.usage()).events;
  // Where the events go to the terminal themselves, a bar would be drawn among them.
  const progress = process.stdout.isTTY ? undefined : showProgress("Exporting", total, events);
  let count = 0;
  async function* lines() {
    for await (const piece of exportEvents({ store, services: { clock: wallClock } })) {
      const more = piece.split("\n").length - 1;
      count += more;
      progress?.advance(more);
      yield piece;
    }
  }
  await pipeline(lines, process.stdout).finally(() => progress?.end());
  if (process.stderr.isTTY) console.error(`Exported ${events(count)} from ${name}.`);
}

/** It only reads, so it can open the store beside a running engine. */
export async function exportRelay(name: string): Promise<void> {
  const settings = loadSettings("files");
  const options = engineOptions(
    { settings, port: 0, sandbox: false },
    createLog("silent", "export"),
  );
  const hasData = options.databaseUrl || existsSync(sqliteFileIn(options.dataDir));
  const store = hasData ? await openStore(options) : undefined;
  try {
    const relay = store && (await findNamed(store, name));
    if (relay) return await print(store.relay(relay.key), relay.id);
    if (!(await findFile(settings.CONFIG, name, console.error))) throw noSuchRelay(name);
    console.error(`${name} has no events yet.`);
  } catch (error) {
    if (error instanceof OperatorError) throw error;
    // A reader such as `head` may have had enough.
    if (messageOf(error).includes("EPIPE")) return;
    throw new OperatorError(`The export is incomplete: ${messageOf(error)}`);
  } finally {
    await store?.close();
  }
}
