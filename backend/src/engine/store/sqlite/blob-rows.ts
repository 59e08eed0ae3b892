import type { Tally } from "../ledger.ts";
import type { BlobQuery, BlobRecord } from "../store.ts";
import type { Connection } from "./connection.ts";

const COLUMNS = "b.hash, b.size, b.type, b.uploaded_at AS uploadedAt";

export function getBlob(connection: Connection, relay: number, hash: string) {
  const blob = connection
    .sql<BlobRecord>(`SELECT ${COLUMNS} FROM blobs b WHERE relay = ? AND hash = ?`)
    .get(relay, hash);
  const uploaders = connection.sql<string>(
    "SELECT pubkey FROM blob_uploaders WHERE relay = ? AND hash = ? ORDER BY pubkey",
  );
  return blob && { ...blob, uploaders: uploaders.pluck().all(relay, hash) };
}

export function listBlobs(connection: Connection, relay: number, query: BlobQuery): BlobRecord[] {
  const { uploader, since = 0, until = Number.MAX_SAFE_INTEGER, after = null, limit } = query;
  const byUploader = `AND hash IN (
    SELECT hash FROM blob_uploaders WHERE relay = @relay AND pubkey = @uploader)`;
  return connection
    .sql<BlobRecord>(`
      SELECT ${COLUMNS} FROM blobs b
      WHERE relay = @relay AND uploaded_at BETWEEN @since AND @until ${uploader ? byUploader : ""}
        AND (@after IS NULL OR (-uploaded_at, hash) >
          (SELECT -uploaded_at, hash FROM blobs WHERE relay = @relay AND hash = @after))
      ORDER BY uploaded_at DESC, hash LIMIT @limit`)
    .all({ relay, uploader, since, until, after, limit });
}

export function addBlob(
  connection: Connection,
  tally: Tally,
  upload: { relay: number; blob: BlobRecord; by: string; maxBytes?: number },
) {
  const { relay, blob, by, maxBytes = Infinity } = upload;
  if (tally.deleted) throw new Error("the relay is deleted");
  const isKnown = getBlob(connection, relay, blob.hash) !== undefined;
  if (!isKnown) {
    if (tally.bytes + blob.size > maxBytes) return "full";
    connection
      .sql("INSERT INTO blobs VALUES (?, ?, ?, ?, ?)")
      .run(relay, blob.hash, blob.size, blob.type, blob.uploadedAt);
    tally.bytes += blob.size;
  }
  connection.sql("INSERT OR IGNORE INTO blob_uploaders VALUES (?, ?, ?)").run(relay, blob.hash, by);
  return isKnown ? "known" : "added";
}

export function removeBlob(
  connection: Connection,
  tally: Tally,
  { relay, hash, by }: { relay: number; hash: string; by?: string },
) {
  const blob = getBlob(connection, relay, hash);
  const leaving = blob?.uploaders.filter((uploader) => by === undefined || uploader === by) ?? [];
  if (!blob || leaving.length === 0) return "missing";
  for (const uploader of leaving) {
    connection
      .sql("DELETE FROM blob_uploaders WHERE relay = ? AND hash = ? AND pubkey = ?")
      .run(relay, hash, uploader);
  }
  if (leaving.length < blob.uploaders.length) return "kept";
  connection.sql("DELETE FROM blobs WHERE relay = ? AND hash = ?").run(relay, hash);
  tally.bytes -= blob.size;
  return "removed";
}
