import type { IncomingMessage } from "node:http";
import { finished } from "node:stream";
import type { HTTPException } from "hono/http-exception";
import { jsonError } from "./json-error.ts";

const MAX_BYTES = 1024 * 1024;
const MAX_SECONDS = 15;

/** A small body, whole, since NIP-98 hashes its bytes. */
export function readBody(incoming: IncomingMessage): Promise<Buffer> {
  const tooLarge = () => jsonError(413, `the body is larger than ${MAX_BYTES} bytes`);
  if (Number(incoming.headers["content-length"]) > MAX_BYTES) return Promise.reject(tooLarge());
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const keep = (chunk: Buffer) => {
      size += chunk.length;
      if (size > MAX_BYTES) end(tooLarge());
      else chunks.push(chunk);
    };
    const end = (error?: HTTPException) => {
      clearTimeout(deadline);
      stopWatching();
      incoming.off("data", keep);
      if (error) reject(error);
      else resolve(Buffer.concat(chunks));
    };
    const deadline = setTimeout(() => {
      end(jsonError(408, `the body took longer than ${MAX_SECONDS} seconds`));
    }, MAX_SECONDS * 1000);
    const stopWatching = finished(incoming, (error) => {
      end(error ? jsonError(400, "the body was cut short") : undefined);
    });
    incoming.on("data", keep);
  });
}

export function parseJsonBody(body: Buffer): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(body));
  } catch {
    throw jsonError(400, "the body is not JSON");
  }
}
