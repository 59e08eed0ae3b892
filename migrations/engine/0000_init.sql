-- Written by hand: drizzle-kit can describe neither WITHOUT ROWID nor FTS5.

CREATE TABLE relays (
  key INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL,
  schema TEXT NOT NULL UNIQUE,
  -- The first label of the main host.
  label TEXT NOT NULL,
  config TEXT NOT NULL,
  -- A deleted relay's data waits for a new relay with the same schema, or for a purge.
  deleted INTEGER NOT NULL DEFAULT 0,
  version INTEGER NOT NULL DEFAULT 0,
  events INTEGER NOT NULL DEFAULT 0,
  bytes INTEGER NOT NULL DEFAULT 0,
  guest_bytes INTEGER NOT NULL DEFAULT 0
);
CREATE INDEX relays_by_id ON relays (id);
CREATE INDEX relays_by_label ON relays (label);

CREATE TABLE hosts (
  host TEXT PRIMARY KEY,
  relay INTEGER NOT NULL
) WITHOUT ROWID;
CREATE INDEX hosts_by_relay ON hosts (relay);

-- One row a relay, which moves to the end whenever its name, icon or description changes.
CREATE TABLE info_changes (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  relay INTEGER NOT NULL UNIQUE
);

-- Members, bans, groups, invites and the rest. They are only ever read whole, into memory.
CREATE TABLE records (
  relay INTEGER NOT NULL,
  collection TEXT NOT NULL,
  key TEXT NOT NULL,
  value TEXT NOT NULL,
  PRIMARY KEY (relay, collection, key)
) WITHOUT ROWID;

-- `prefix` and `author` are the first 52 bits of `id` and `pubkey`, which keeps the indexes small.
-- Read backwards, (created_at, prefix DESC) is NIP-01's order: newest first, ties to the lowest id.
CREATE TABLE events (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  relay INTEGER NOT NULL,
  prefix INTEGER NOT NULL,
  author INTEGER NOT NULL,
  kind INTEGER NOT NULL,
  created_at INTEGER NOT NULL,
  seen_at INTEGER NOT NULL,
  expires_at INTEGER,
  size INTEGER NOT NULL,
  guest INTEGER NOT NULL,
  id TEXT NOT NULL,
  pubkey TEXT NOT NULL,
  address TEXT,
  group_id TEXT,
  audience TEXT,
  json TEXT NOT NULL
);
CREATE INDEX events_by_id ON events (relay, prefix);
CREATE INDEX events_by_time ON events (relay, created_at, prefix DESC, kind, author);
CREATE INDEX events_by_arrival ON events (relay, seen_at);
CREATE INDEX events_by_kind ON events (relay, kind, created_at, prefix DESC);
CREATE INDEX events_by_author ON events (relay, author, created_at, prefix DESC, kind);
CREATE INDEX replaceable_by_author ON events (relay, author, kind, created_at, prefix DESC)
  WHERE address IS NOT NULL;
CREATE INDEX replaceable_by_address ON events (relay, address) WHERE address IS NOT NULL;
-- For the sweep, which is the one query that spans relays.
CREATE INDEX events_by_expiry ON events (expires_at) WHERE expires_at IS NOT NULL;

CREATE TABLE tags (
  relay INTEGER NOT NULL,
  tag TEXT NOT NULL,
  created_at INTEGER NOT NULL,
  prefix INTEGER NOT NULL,
  seq INTEGER NOT NULL,
  kind INTEGER NOT NULL,
  PRIMARY KEY (relay, tag, created_at, prefix DESC, seq)
) WITHOUT ROWID;

-- The rowid is the event's seq. Words arrive already split and folded, each led by its relay's key.
CREATE VIRTUAL TABLE search USING fts5 (
  words, content = '', contentless_delete = 1, detail = none, tokenize = ascii
);

CREATE TABLE tombstones (
  relay INTEGER NOT NULL,
  key TEXT NOT NULL,
  until INTEGER NOT NULL,
  PRIMARY KEY (relay, key)
) WITHOUT ROWID;

CREATE TABLE blobs (
  relay INTEGER NOT NULL,
  hash TEXT NOT NULL,
  size INTEGER NOT NULL,
  type TEXT NOT NULL,
  uploaded_at INTEGER NOT NULL,
  PRIMARY KEY (relay, hash)
) WITHOUT ROWID;

CREATE TABLE blob_uploaders (
  relay INTEGER NOT NULL,
  hash TEXT NOT NULL,
  pubkey TEXT NOT NULL,
  PRIMARY KEY (relay, hash, pubkey)
) WITHOUT ROWID;
CREATE INDEX blobs_by_uploader ON blob_uploaders (relay, pubkey);
