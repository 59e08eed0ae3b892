import type { Readable } from "node:stream";

/** Both ends count, as in HTTP. */
export interface ByteRange {
  start: number;
  end: number;
}

/** A whole file on the local disk, with its SHA-256. */
export interface StagedFile {
  path: string;
  hash: string;
  size: number;
}

/** The bytes of one relay's blobs. Who uploaded them, and their types, are in the relay's store. */
export interface BlobStore {
  /** Durable once it resolves, and never seen in part. It may take the staged file away. */
  put(file: StagedFile, type: string): Promise<void>;
  has(hash: string): Promise<boolean>;
  get(hash: string, range?: ByteRange): Promise<Readable | undefined>;
  /** Succeeds also where there is no such blob. */
  delete(hash: string): Promise<void>;
}
