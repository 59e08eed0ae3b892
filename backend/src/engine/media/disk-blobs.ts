import { mkdir, open, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { BlobStore } from "./blob-store.ts";

export function unlessMissing<Value>(work: Promise<Value>): Promise<Value | undefined> {
  return work.catch((error) => {
    if (error?.code !== "ENOENT") throw error;
    return undefined;
  });
}

async function flush(path: string) {
  const file = await open(path, "r");
  await file.sync().finally(() => file.close());
}

/** Files named by their hashes, in a folder on the same file system as the staged uploads. */
export function diskBlobs(folder: string): BlobStore {
  return {
    async put({ path, hash }) {
      if (await mkdir(folder, { recursive: true })) await flush(dirname(folder));
      await flush(path);
      await rename(path, join(folder, hash));
      await flush(folder);
    },
    has: async (hash) => (await unlessMissing(stat(join(folder, hash)))) !== undefined,
    async get(hash, range) {
      const file = await unlessMissing(open(join(folder, hash), "r"));
      return file?.createReadStream(range);
    },
    delete: (hash) => rm(join(folder, hash), { force: true }),
  };
}
