import type { NostrEvent } from "nostr-tools/core";
import type { View } from "../access/read-rule.ts";
import type { RelayConfig } from "../relays/config.ts";
import type { Change } from "../relays/records.ts";

/** Conditions that must all hold. An empty list matches nothing. */
export interface Selector {
  ids?: string[];
  /** The first eight hex digits of an id, as in NIP-29's `previous` tag. */
  idPrefix?: string;
  authors?: string[];
  kinds?: number[];
  exceptKinds?: number[];
  /** By one-letter name. Stores index `tagKey(name, value)`. */
  tags?: Record<string, string[]>;
  /** From `addressOf`. */
  addresses?: string[];
  /** All must be among the event's `wordsOf`. */
  words?: string[];
  since?: number;
  until?: number;
  /**
   * By default the newest come first; `asc` is oldest first. Ties go to the lowest id in both.
   * `seen_at` is latest arrival first, and makes `since` and `until` bound the time of arrival.
   */
  order?: "asc" | "seen_at";
}

/** Who reads, and when. Events that have expired by `now`, or fail `canSee(view, …)`, are absent. */
export interface Reading {
  /** Left out for the engine's own reads, which see everything. */
  view?: View;
  now: number;
}

/** A hit carries its JSON up to this size, which bounds the memory that one query can take. */
export const INLINE_BYTES = 4096;

export interface Hit {
  /** Rises with each event that a relay commits, and is never used again. */
  seq: number;
  seenAt: number;
  size: number;
  /** From `serialise`. Null past `INLINE_BYTES`: `read` fetches those. */
  json: string | null;
}

/** Events in negentropy's order: by `created_at`, then by id, of which each takes 32 bytes. */
export interface IdList {
  timestamps: Float64Array;
  ids: Uint8Array;
}

/** Keeps out the events that have this among `tombstoneKeysOf` and were made by `until`. */
export interface Tombstone {
  key: string;
  until: number;
}

/** All of it is written or none of it. Where `event` is not stored, nothing else happens. */
export interface Commit {
  now: number;
  /** A client's event, never an ephemeral one. It replaces an older one with its address. */
  event?: NostrEvent;
  /** The relay's usage may not pass this through `event`, net of the version that it replaces. */
  maxBytes?: number;
  /** Counts `event` as a stranger's, and bounds the total of those. */
  maxGuestBytes?: number;
  /** Erased once `event` is known to be welcome, and before it is stored. */
  erase?: Selector[];
  /** The later `until` of a key stands. */
  tombstones?: Tombstone[];
  /** The relay's own events, stored last and past any limit. Unwelcome ones are skipped. */
  derived?: NostrEvent[];
  /** Past this usage only the replaceable ones of `derived` are stored, since the others add up. */
  maxNoticeBytes?: number;
  /** Applied only while the relay is at `version`, which then rises by one. */
  state?: { version: number; changes: Change[]; config?: RelayConfig };
}

/** Why an event is unwelcome, in the order in which a store asks. */
export type Unwelcome = "duplicate" | "deleted" | "superseded" | "full";

export type CommitResult =
  | { outcome: "done"; version: number; stored: { seq: number; id: string }[] }
  /** `gone`: the relay is deleted. `host-taken`: another relay has one of the config's hosts. */
  | { outcome: "gone" | "conflict" | "host-taken" | Unwelcome };

export interface StoredState {
  config: RelayConfig;
  version: number;
  /** Every record, as the change that would set it. */
  records: Change[];
  /** No event of the relay has a higher seq, and every later one will. */
  lastSeq: number;
}

export interface Usage {
  events: number;
  /** The UTF-8 size of the events' JSON, and of the blobs. */
  bytes: number;
}

export interface BlobRecord {
  hash: string;
  size: number;
  type: string;
  uploadedAt: number;
}

export interface BlobQuery {
  uploader?: string;
  since?: number;
  until?: number;
  /** The hash of the last blob of the page before. An unknown one gives an empty page. */
  after?: string;
  limit: number;
}

/** One relay's data. Nothing here can reach another relay's. */
export interface RelayStore {
  /** Undefined once the relay is deleted. */
  load(): Promise<StoredState | undefined>;
  /** What `load` would give as the version, at far less cost. */
  version(): Promise<number | undefined>;
  /** Resolves once it is on disk. Commits take effect, and resolve, in the order of the calls. */
  commit(commit: Commit): Promise<CommitResult>;
  /** Passes an ephemeral event to the other nodes' feeds. */
  broadcast(event: NostrEvent): Promise<void>;

  query(selector: Selector, limit: number, reading: Reading): Promise<Hit[]>;
  /** The JSON of those that still exist, by seq. */
  read(seqs: number[]): Promise<Map<number, string>>;
  /** How many events match any of the selectors. */
  count(selectors: Selector[], reading: Reading): Promise<number>;
  /** The first `limit` matches, sorted for negentropy. */
  listIds(selector: Selector, limit: number, reading: Reading): Promise<IdList>;
  /** Every unexpired event by `seenAt` and then `seq`, a page at a time. */
  scan(after: Pick<Hit, "seenAt" | "seq"> | undefined, limit: number, now: number): Promise<Hit[]>;
  usage(): Promise<Usage>;
  /** Counts by `created_at`, from that time on. A day is `floor(created_at / 86400)`. */
  eventsPerDay(since: number): Promise<{ day: number; count: number }[]>;

  getBlob(hash: string): Promise<(BlobRecord & { uploaders: string[] }) | undefined>;
  /** Newest first, then by hash. */
  listBlobs(query: BlobQuery): Promise<BlobRecord[]>;
  /** `known`: the first upload's record stands, and gains an uploader at no cost in storage. */
  addBlob(blob: BlobRecord, by: string, maxBytes?: number): Promise<"added" | "known" | "full">;
  /** Drops one uploader, or all. `removed`: none is left, so the file can go. */
  removeBlob(hash: string, by?: string): Promise<"missing" | "kept" | "removed">;
}

export interface RelayIdentity {
  /** Small, and never used for another relay's data. */
  key: number;
  id: string;
}

/** `host` is one of `hostsOf` a relay's config, and `label` is its `labelOf` (the oldest wins). */
export type RelayLookup = { id: string } | { host: string } | { label: string };

export interface InfoChanges {
  changes: { id: string; name: string; icon: string; description: string }[];
  cursor: number;
}

/**
 * What other nodes have written. A relay's news comes in the order of its commits, and all that
 * came before a commit of this node is told before that commit resolves.
 */
export type News =
  /** `version` is the relay's after that commit. Ephemeral events have no `seq`. */
  | { type: "commit"; key: number; version: number; events: { seq?: number; event: NostrEvent }[] }
  | { type: "deleted"; key: number }
  /** Writes may have happened, to any relay, that will never be told. */
  | { type: "missed" };

export interface Store {
  relay(key: number): RelayStore;
  /** Deleted relays are not found. */
  findRelay(lookup: RelayLookup): Promise<RelayIdentity | undefined>;
  findSchema(schema: string): Promise<RelayIdentity | undefined>;
  /** A deleted relay with that schema comes back, with its key and its data, under the new id. */
  createRelay(id: string, config: RelayConfig): Promise<number | "id" | "schema" | "host">;
  /** Frees its id and hosts, and keeps its data. Gives its key, unless there was no such relay. */
  deleteRelay(id: string): Promise<number | undefined>;
  /** The deleted relays that last had this id, with the config that each had. */
  findDeleted(id: string): Promise<{ key: number; config: RelayConfig }[]>;
  /** Erases a deleted relay for good, blob records included. */
  purgeRelay(key: number): Promise<void>;
  /** The present info of the relays that were created, or whose info changed, after the cursor. */
  infoChanges(cursor: number, limit: number): Promise<InfoChanges>;
  /** Erases the events that have expired. */
  sweep(now: number): Promise<void>;
  /** There is one listener. */
  listen(listener: (news: News) => void): void;
  /** Rejects where a commit could not be made now. */
  ping(): Promise<void>;
  /** Finishes the commits that were asked for. */
  close(): Promise<void>;
}
