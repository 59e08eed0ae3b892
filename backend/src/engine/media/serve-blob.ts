import { pipeline } from "node:stream/promises";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import type { Context } from "hono";
import type { RelayEnv } from "../http/visit.ts";
import type { ByteRange } from "./blob-store.ts";
import type { Library } from "./library.ts";
import { safetyHeaders } from "./media-types.ts";
import { refuse } from "./refuse.ts";

export const noSuchBlob = () => refuse(404, "there is no such blob");

/** RFC 9110 lets a server ignore a Range header, as we do for several ranges or other units. */
function parseRange(header: string | undefined, size: number): ByteRange | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(header ?? "") ?? [];
  if (!first && !last) return undefined;
  const start = first ? Number(first) : Math.max(0, size - Number(last));
  const end = first && last ? Math.min(Number(last), size - 1) : size - 1;
  if (start <= end) return { start, end };
  throw refuse(416, "that range is outside the blob", { "Content-Range": `bytes */${size}` });
}

/** BUD-01's GET and HEAD. Anyone who has the hash may read. */
export async function serveBlob(c: Context<RelayEnv>, library: Library, hash: string) {
  const { visit, outgoing } = c.env;
  const blob = await visit.relay.store.getBlob(hash);
  if (!blob) throw noSuchBlob();
  // Not for longer, since a moderator may delete it.
  const caching = { ETag: `"${hash}"`, "Cache-Control": "public, max-age=86400, immutable" };
  if (c.req.header("If-None-Match")?.includes(caching.ETag)) return c.body(null, 304, caching);

  const isHead = c.req.method === "HEAD";
  const range = isHead ? undefined : parseRange(c.req.header("Range"), blob.size);
  const headers = {
    ...caching,
    ...safetyHeaders(blob.type),
    ...(range && { "Content-Range": `bytes ${range.start}-${range.end}/${blob.size}` }),
    "Content-Type": blob.type,
    "Content-Length": String(range ? range.end - range.start + 1 : blob.size),
    "Accept-Ranges": "bytes",
  };
  if (isHead) return c.body(null, 200, headers);

  const body = await library.open(visit.relay, hash, range);
  if (!body) throw noSuchBlob();
  outgoing.writeHead(range ? 206 : 200, headers);
  // Players hang up as they seek. Any other failure breaks the connection, which tells the client.
  await pipeline(body, outgoing).catch(() => body.destroy());
  return RESPONSE_ALREADY_SENT;
}
