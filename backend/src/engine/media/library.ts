import { randomUUID } from "node:crypto";
import { mkdir, readdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Clock } from "../../nostr/clock.ts";
import { Turns } from "../../nostr/turns.ts";
import type { RelayConfig } from "../relays/config.ts";
import type { Directory } from "../relays/directory.ts";
import type { Relay } from "../relays/relay.ts";
import type { BlobStore, ByteRange, StagedFile } from "./blob-store.ts";
import { diskBlobs, unlessMissing } from "./disk-blobs.ts";
import { s3Blobs } from "./s3-blobs.ts";

const UPLOAD = ".upload-";
const UNSETTLED = /^\.unsettled-([0-9a-f]{64})-([\w-]+)$/;
const PURGE_PAGE = 16;

/** Keeps every relay's files in step with the blob records in its store. */
export class Library {
  readonly #turns = new Turns();

  constructor(
    private readonly folder: string,
    private readonly directory: Directory,
    private readonly clock: Clock,
  ) {}

  /** Lends a path for an upload, and removes whatever is left there. */
  async withStagingPath<Result>(use: (path: string) => Promise<Result>): Promise<Result> {
    await mkdir(this.folder, { recursive: true });
    const path = join(this.folder, UPLOAD + randomUUID());
    return use(path).finally(() => rm(path, { force: true }));
  }

  add(relay: Relay, file: StagedFile, type: string, uploader: string) {
    const { hash, size } = file;
    return this.#change(relay, hash, async () => {
      const { config } = relay.state;
      const { disk, s3 = disk } = this.#places(config);
      const home = config.blossom.adapter === "s3" ? s3 : disk;
      if (!(await home.has(hash))) await home.put(file, type);
      const blob = { hash, size, type, uploadedAt: this.clock.seconds() };
      const outcome = await relay.store.addBlob(blob, uploader, config.limits.storage_bytes);
      // Another node may just have deleted the blob, and with it the file that was found above.
      if (outcome === "added" && !(await home.has(hash))) await home.put(file, type);
      return outcome;
    });
  }

  /** Drops one uploader, or all. The file goes with the last. */
  remove(relay: Relay, hash: string, uploader?: string) {
    return this.#change(relay, hash, () => relay.store.removeBlob(hash, uploader));
  }

  /** Looks in both places, so that a change of adapter loses nothing. */
  async open(relay: Relay, hash: string, range?: ByteRange) {
    const { disk, s3 } = this.#places(relay.state.config);
    return (await disk.get(hash, range)) ?? (await s3?.get(hash, range));
  }

  async purge(key: number, config: RelayConfig): Promise<void> {
    const store = this.directory.store.relay(key);
    const { s3 } = this.#places(config);
    let page = s3 ? await store.listBlobs({ limit: PURGE_PAGE }) : [];
    while (page.length > 0) {
      await Promise.all(page.map(({ hash }) => s3?.delete(hash)));
      page = await store.listBlobs({ after: page.at(-1)?.hash, limit: PURGE_PAGE });
    }
    await rm(join(this.folder, config.schema), { recursive: true, force: true });
  }

  /** Removes the uploads that a crash interrupted. Call it before any new one can begin. */
  async discardUploads(): Promise<void> {
    for (const name of await this.#names()) {
      if (name.startsWith(UPLOAD)) await rm(join(this.folder, name), { force: true });
    }
  }

  /** Removes the files that a crash, or S3 being away, left without a record. */
  async settleLeftovers(): Promise<void> {
    for (const name of await this.#names()) {
      const [, hash, schema] = UNSETTLED.exec(name) ?? [];
      if (!hash || !schema) continue;
      const identity = await this.directory.store.findSchema(schema);
      const relay = identity && (await this.directory.find({ id: identity.id }));
      if (relay) await this.#change(relay, hash, async () => {});
      else await rm(join(this.folder, name), { force: true });
    }
  }

  async #names(): Promise<string[]> {
    return (await unlessMissing(readdir(this.folder))) ?? [];
  }

  #places({ schema, blossom: { s3, adapter } }: RelayConfig): { disk: BlobStore; s3?: BlobStore } {
    const disk = diskBlobs(join(this.folder, schema));
    if (adapter !== "s3" && !(s3.bucket && s3.secret_key)) return { disk };
    return { disk, s3: s3Blobs({ ...s3, key_prefix: s3.key_prefix || schema }, this.clock) };
  }

  /** One change to a blob at a time, under a marker that stays until file and record agree. */
  #change<Result>(relay: Relay, hash: string, change: () => Promise<Result>): Promise<Result> {
    const marker = join(this.folder, `.unsettled-${hash}-${relay.state.config.schema}`);
    return this.#turns.take(marker, async () => {
      await mkdir(this.folder, { recursive: true });
      // Deleting must go on when the disk is full.
      await writeFile(marker, "").catch(() => {});
      return change().finally(() =>
        this.#settle(relay, hash, marker).catch((err) => {
          relay.services.log.warn({ err, relay: relay.id }, "could not erase a blob's file yet");
        }),
      );
    });
  }

  async #settle(relay: Relay, hash: string, marker: string) {
    if (!(await relay.store.getBlob(hash))) {
      const { disk, s3 } = this.#places(relay.state.config);
      await disk.delete(hash);
      await s3?.delete(hash);
    }
    await rm(marker, { force: true });
  }
}
