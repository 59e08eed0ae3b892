import { randomBytes } from "node:crypto";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import type { Clock } from "../../nostr/clock.ts";
import { s3Blobs } from "./s3-blobs.ts";
import type { S3Config } from "./s3-request.ts";
import { stage } from "./stage.ts";

/** Stores, reads and deletes a small object. Throws a sentence about what failed. */
export async function checkS3(config: Omit<S3Config, "key_prefix">, clock: Clock): Promise<void> {
  const blobs = s3Blobs({ ...config, key_prefix: "moorage-probe" }, clock);
  const folder = await mkdtemp(join(tmpdir(), "moorage-probe-"));
  try {
    const probe = randomBytes(32);
    const file = await stage([probe], join(folder, "probe"));
    // Only a key that may list the bucket is told that an object is missing.
    await blobs.has(file.hash).catch((error) => {
      throw new Error(`looking for an object failed: ${error.message}`);
    });
    await blobs.put(file, "application/octet-stream");
    const stored = await blobs.get(file.hash);
    const isSame = stored && probe.equals(await buffer(stored));
    await blobs.delete(file.hash);
    if (!isSame) throw new Error("S3 did not give back what it was given");
  } finally {
    await rm(folder, { recursive: true });
  }
}
