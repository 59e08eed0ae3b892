import type { IncomingMessage } from "node:http";
import { ApiError } from "./api-error.ts";

const BODY_DEADLINE_MS = 15_000;

/** A whole request body, refused as soon as it proves too large or too slow. */
export function readBody(incoming: IncomingMessage, maxBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const refuse = (code: "too-large" | "bad-request", message: string) => {
      clearTimeout(deadline);
      incoming.off("data", collect).pause();
      reject(new ApiError(code, message));
    };
    const tooLarge = () => refuse("too-large", `The body must be at most ${maxBytes / 1024} KiB.`);
    const collect = (chunk: Buffer) => {
      size += chunk.length;
      if (size > maxBytes) tooLarge();
      else chunks.push(chunk);
    };
    const deadline = setTimeout(
      () =>
        refuse("bad-request", `The body must arrive within ${BODY_DEADLINE_MS / 1000} seconds.`),
      BODY_DEADLINE_MS,
    );

    if (Number(incoming.headers["content-length"]) > maxBytes) return tooLarge();
    incoming.on("data", collect);
    incoming.once("error", () => refuse("bad-request", "The request was cut off."));
    incoming.once("end", () => {
      clearTimeout(deadline);
      resolve(Buffer.concat(chunks));
    });
  });
}
