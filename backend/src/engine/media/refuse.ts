import { HTTPException } from "hono/http-exception";
import type { ContentfulStatusCode } from "hono/utils/http-status";

/** BUD-01 puts the reason in a header, since a HEAD has no body. Flotilla shows the body. */
export function refuse(
  status: ContentfulStatusCode,
  reason: string,
  more: Record<string, string> = {},
): HTTPException {
  const inAscii = reason.replace(/[“”]/g, '"').replace(/[^ -~]/g, "?");
  const headers = { "X-Reason": inAscii, "Content-Type": "text/plain; charset=utf-8", ...more };
  return new HTTPException(status, { res: new Response(reason, { status, headers }) });
}
