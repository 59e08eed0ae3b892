import { HTTPException } from "hono/http-exception";
import type { ContentfulStatusCode } from "hono/utils/http-status";

/** Ends a request with `{error}`, as the control API and NIP-86 both do. */
export function jsonError(status: ContentfulStatusCode, error: string): HTTPException {
  return new HTTPException(status, { res: Response.json({ error }, { status }) });
}
