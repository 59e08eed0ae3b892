import type { Context } from "hono";
import { z } from "zod";
import { isHex32 } from "../../nostr/event.ts";
import { describeIssues } from "../describe-issues.ts";
import type { RelayEnv } from "../http/visit.ts";
import { isManager } from "../members/roster.ts";
import { descriptor } from "./descriptor.ts";
import type { Library } from "./library.ts";
import { refuse } from "./refuse.ts";
import { noSuchBlob } from "./serve-blob.ts";
import { requireCovered, requireToken } from "./token.ts";

const MAX_PAGE = 1000;

const number = z
  .string()
  .regex(/^\d{1,15}$/, "must be a whole number")
  .transform(Number);
const hex = z.string().refine(isHex32, "must be 64 lower-case hex digits");
const ListQuery = z.object({
  pubkey: hex,
  cursor: hex.optional(),
  since: number.optional(),
  until: number.optional(),
  limit: number.default(MAX_PAGE),
});

/** BUD-12. A hash is all that reading takes, so a list is for its owner and the managers. */
export async function listBlobs(c: Context<RelayEnv>): Promise<Response> {
  const { visit } = c.env;
  const query = ListQuery.safeParse({ ...c.req.query(), pubkey: c.req.param("pubkey") });
  if (!query.success) throw refuse(400, describeIssues(query.error, "query"));
  const { pubkey: uploader, cursor: after, since, until } = query.data;
  const { pubkey } = await requireToken(c, "list");
  if (pubkey !== uploader && !isManager(visit.relay.state, pubkey)) {
    throw refuse(403, "you may list only your own uploads");
  }
  const limit = Math.min(query.data.limit, MAX_PAGE);
  const blobs = await visit.relay.store.listBlobs({ uploader, after, since, until, limit });
  return c.json(blobs.map((blob) => descriptor(visit, blob)));
}

/** BUD-12. An uploader gives up their own copy. A manager who is none removes everyone's. */
export async function deleteBlob(c: Context<RelayEnv>, library: Library, hash: string) {
  const { relay } = c.env.visit;
  const token = await requireToken(c, "delete");
  requireCovered(token, hash);
  const blob = await relay.store.getBlob(hash);
  if (!blob) throw noSuchBlob();
  const isUploader = blob.uploaders.includes(token.pubkey);
  if (!isUploader && !isManager(relay.state, token.pubkey)) {
    throw refuse(403, "only its uploaders and the relay's managers may delete a blob");
  }
  await library.remove(relay, hash, isUploader ? token.pubkey : undefined);
  return c.body(null, 204);
}
