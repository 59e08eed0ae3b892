import type { IncomingMessage } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import type { Clock } from "../../nostr/clock.ts";
import type { BlobStore } from "./blob-store.ts";
import { requestS3, type S3Config, type S3Request } from "./s3-request.ts";

/** S3 answers 500 or 503 now and then, and expects its clients to try again. */
const RETRY_PAUSES_MILLIS = [100, 500];

async function failure(response: IncomingMessage): Promise<Error> {
  const code = /<Code>(\w+)<\/Code>/.exec(await text(response))?.[1];
  return new Error(`S3 answered ${response.statusCode}${code ? ` (${code})` : ""}`);
}

/** Objects named `key_prefix/hash`. */
export function s3Blobs(config: S3Config, clock: Clock): BlobStore {
  async function withRetries(request: S3Request) {
    for (const pause of RETRY_PAUSES_MILLIS) {
      const response = await requestS3(config, request, clock).catch(() => undefined);
      if (response && Number(response.statusCode) < 500) return response;
      response?.destroy();
      await sleep(pause);
    }
    return requestS3(config, request, clock);
  }

  /** Undefined where there is no such object. */
  async function ask(hash: string, request: Omit<S3Request, "key">) {
    const response = await withRetries({ ...request, key: `${config.key_prefix}/${hash}` });
    if (Number(response.statusCode) < 300) return response;
    if (response.statusCode !== 404 || request.method === "PUT") throw await failure(response);
    response.resume();
    return undefined;
  }

  return {
    async put(file, type) {
      // A bucket that is public by mistake must not serve pages either.
      const headers = { "Content-Type": type, "Content-Disposition": "attachment" };
      (await ask(file.hash, { method: "PUT", headers, file }))?.resume();
    },
    has: async (hash) => (await ask(hash, { method: "HEAD" }))?.resume() !== undefined,
    get(hash, range) {
      const headers = range && { Range: `bytes=${range.start}-${range.end}` };
      return ask(hash, { method: "GET", headers });
    },
    async delete(hash) {
      (await ask(hash, { method: "DELETE" }))?.resume();
    },
  };
}
