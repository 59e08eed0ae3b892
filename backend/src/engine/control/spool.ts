import { createHash, randomUUID } from "node:crypto";
import { open, rm } from "node:fs/promises";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { jsonError } from "../http/json-error.ts";

/** Sets a body aside on disk, so that none of it is used before its signed hash is known to match. */
export async function spool(
  body: AsyncIterable<Buffer>,
  { folder, hash, maxBytes }: { folder: string; hash: string; maxBytes: number },
): Promise<Readable> {
  const path = join(folder, `import-${randomUUID()}`);
  const file = await open(path, "w+", 0o600);
  try {
    // Unlinked while open, it leaves nothing behind even after a crash.
    await rm(path);
    const digest = createHash("sha256");
    let size = 0;
    for await (const chunk of body) {
      size += chunk.length;
      if (size > maxBytes) {
        throw jsonError(413, "the file is larger than the relay's storage limit");
      }
      digest.update(chunk);
      await file.appendFile(chunk);
    }
    if (digest.digest("hex") !== hash.toLowerCase()) {
      throw jsonError(401, "the auth event's payload tag is not the hash of the body");
    }
    return file.createReadStream({ start: 0 });
  } catch (error) {
    await file.close();
    throw error;
  }
}
