import type { BlobRecord, RelayStore } from "../store.ts";
import type { Database, Queries, Transaction } from "./database.ts";
import { Tallies } from "./tallies.ts";

const COLUMNS = `hash, size, type, uploaded_at AS "uploadedAt"`;

type Blobs = Pick<RelayStore, "getBlob" | "listBlobs" | "addBlob" | "removeBlob">;

async function getBlob(db: Queries, relay: number, hash: string) {
  const [blob] = await db.rows<BlobRecord & { uploaders: string[] }>(
    `SELECT ${COLUMNS}, ARRAY(
      SELECT pubkey FROM blob_uploaders WHERE relay = $1 AND hash = $2 ORDER BY pubkey) AS uploaders
    FROM blobs WHERE relay = $1 AND hash = $2`,
    relay,
    hash,
  );
  return blob;
}

function lockAndGet(transaction: Transaction, relay: number, hash: string) {
  return Promise.all([Tallies.lock(transaction, [relay]), getBlob(transaction, relay, hash)]);
}

export function blobRows(db: Database, relay: number): Blobs {
  return {
    getBlob: (hash) => getBlob(db, relay, hash),
    listBlobs: ({ uploader, since = 0, until = Number.MAX_SAFE_INTEGER, after, limit }) =>
      db.rows(
        `SELECT ${COLUMNS} FROM blobs
        WHERE relay = $1 AND uploaded_at BETWEEN $2 AND $3
          AND ($4::text IS NULL
            OR hash IN (SELECT hash FROM blob_uploaders WHERE relay = $1 AND pubkey = $4))
          AND ($5::text IS NULL OR (-uploaded_at, hash) >
            (SELECT -uploaded_at, hash FROM blobs WHERE relay = $1 AND hash = $5))
        ORDER BY uploaded_at DESC, hash LIMIT $6`,
        ...[relay, since, until, uploader, after, limit],
      ),
    addBlob: ({ hash, size, type, uploadedAt }, by, maxBytes = Infinity) =>
      db.transact(async (transaction) => {
        const [tallies, known] = await lockAndGet(transaction, relay, hash);
        const tally = tallies.of(relay);
        if (tally.deleted) throw new Error("the relay is deleted");
        if (!known) {
          if (tally.bytes + size > maxBytes) return "full";
          const insert = "INSERT INTO blobs VALUES ($1, $2, $3, $4, $5)";
          transaction.write(insert, relay, hash, size, type, uploadedAt);
          tally.bytes += size;
          tallies.save();
        }
        const credit = "INSERT INTO blob_uploaders VALUES ($1, $2, $3) ON CONFLICT DO NOTHING";
        transaction.write(credit, relay, hash, by);
        return known ? "known" : "added";
      }),
    removeBlob: (hash, by) =>
      db.transact(async (transaction) => {
        const [tallies, blob] = await lockAndGet(transaction, relay, hash);
        const leaving = blob?.uploaders.filter((key) => by === undefined || key === by) ?? [];
        if (!blob || leaving.length === 0) return "missing";
        transaction.write(
          "DELETE FROM blob_uploaders WHERE relay = $1 AND hash = $2 AND pubkey = ANY ($3)",
          ...[relay, hash, leaving],
        );
        if (leaving.length < blob.uploaders.length) return "kept";
        transaction.write("DELETE FROM blobs WHERE relay = $1 AND hash = $2", relay, hash);
        tallies.of(relay).bytes -= blob.size;
        tallies.save();
        return "removed";
      }),
  };
}
