import { createHash } from "node:crypto";
import { open } from "node:fs/promises";
import type { StagedFile } from "./blob-store.ts";

export type Bytes = AsyncIterable<Buffer> | Iterable<Buffer>;

/** Writes a body to a new file and hashes it. No piece is kept once the next is asked for. */
export async function stage(body: Bytes, path: string): Promise<StagedFile> {
  const file = await open(path, "wx", 0o600);
  try {
    const digest = createHash("sha256");
    let size = 0;
    for await (const piece of body) {
      size += piece.length;
      digest.update(piece);
      await file.appendFile(piece);
    }
    return { path, size, hash: digest.digest("hex") };
  } finally {
    await file.close();
  }
}
