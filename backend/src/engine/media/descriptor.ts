import type { Visit } from "../http/visit.ts";
import type { BlobRecord } from "../store/store.ts";
import { extensionOf } from "./media-types.ts";

/** BUD-02. */
export function descriptor({ baseUrl }: Visit, { hash, size, type, uploadedAt }: BlobRecord) {
  const url = `${baseUrl}/${hash}.${extensionOf(type)}`;
  return { url, sha256: hash, size, type, uploaded: uploadedAt };
}
