import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { ConfigFolder, type FolderOptions } from "./config-folder.ts";
import { listFiles } from "./list-files.ts";

/** Polled, since change notices miss links' targets, replaced folders and many mounted volumes. */
const POLL_MILLIS = 400;
/** An editor's save takes several steps, between which the file is missing or in part. */
const SETTLE_MILLIS = 150;

/** Loads the folder's relays, and follows it until the returned function is called. */
export async function watchFolder(options: FolderOptions): Promise<() => Promise<void>> {
  const { folder, log } = options;
  const relays = new ConfigFolder(options);
  let synced: Map<string, string> | undefined;
  let lastFailure: string | undefined;

  async function look(isFirst: boolean) {
    const files = await listFiles(folder);
    if (isDeepStrictEqual(files, synced)) return;
    if (!isFirst) {
      await sleep(SETTLE_MILLIS);
      if (!isDeepStrictEqual(files, await listFiles(folder))) return;
    }
    await relays.sync(files);
    synced = files;
    lastFailure = undefined;
  }

  /** A folder that is missing is more likely unmounted than emptied, so its relays stay. */
  function report(err: NodeJS.ErrnoException) {
    if (err.message === lastFailure || (err.code === "ENOENT" && !relays.hasRelays)) return;
    lastFailure = err.message;
    log.error({ err, folder }, "could not load the config files");
  }

  await look(true).catch(report);
  const stop = new AbortController();
  const following = (async () => {
    while (await sleep(POLL_MILLIS, true, { signal: stop.signal }).catch(() => false)) {
      await look(false).catch(report);
    }
  })();
  return () => {
    stop.abort();
    return following;
  };
}
