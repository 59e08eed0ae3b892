/** Why someone is a member, besides a role in the config. Each can end without the others. */
export type Ground = "added" | "invite" | "open" | "paid" | Proof["ground"];

/** What a rule admitted someone on: the owner's follow list of that date, or a NIP-05 name. */
export type Proof =
  { ground: "follow"; listedAt: number } | { ground: "domain"; name: string; domain: string };

export interface Member {
  /** May be empty for a member by config, whose record then only carries roles. */
  grounds: Ground[];
  /** Ids of NIP-43 roles. */
  roles: string[];
  reason: string;
  joinedAt: number;
  /** Their NIP-05 name on this relay. */
  name?: string;
  proof?: Proof;
}

export interface Role {
  label: string;
  description: string;
  color: number | null;
  order: number | null;
}

export interface Invite {
  createdBy: string | null;
  createdAt: number;
  expiresAt: number | null;
  maxUses: number | null;
  uses: number;
  /** A member's standing code (kind 28935), which works only while they may invite. */
  personal: boolean;
}

export interface Group {
  /** Name, picture, about, `supported_kinds` and any other tags that its admins set. */
  tags: string[][];
  private: boolean;
  restricted: boolean;
  hidden: boolean;
  closed: boolean;
  livekit: boolean;
  parent: string | null;
  children: string[];
  /** Each member's roles. */
  members: Record<string, string[]>;
  pins: string[][];
  inviteCodes: string[];
  /**
   * A deleted group keeps its record, so that an event that raced the deletion stays unseen.
   * An importing one is sealed until its history has been read.
   */
  status: "open" | "deleted" | "importing";
}

/** Who is in a group's LiveKit room. */
export interface Call {
  sessions: { id: string; room: string; pubkey: string }[];
  /** The ids of the latest sessions and rooms to end. */
  ended: string[];
}

/** The last version of a relay-signed list, so that the next is newer and only made on a change. */
export interface PublishedList {
  hash: string;
  createdAt: number;
  signer: string;
}

/**
 * A relay's state besides its config and its events: collections of JSON values by key.
 * A new collection is a line here and a line in `emptyRecords`, and needs no migration.
 */
export interface RecordTypes {
  members: Member;
  /** Seats kept for people who are about to get a pass. */
  holds: { since: number };
  /** A right to be a member, which outlasts leaving, removal and a ban. */
  passes: { serial: number };
  roles: Role;
  invites: Invite;
  groups: Group;
  bannedKeys: { reason: string };
  bannedEvents: { reason: string };
  blockedAddresses: { reason: string };
  /** `only` puts a kind on the allow list; `again` is one that was refused and is no longer. */
  kinds: { rule: "only" | "never" | "again" };
  published: PublishedList;
  calls: Call;
  /** A feature's note to itself, which every node sees. */
  marks: string;
}

export type Collection = keyof RecordTypes;

export type Records = { readonly [C in Collection]: ReadonlyMap<string, RecordTypes[C]> };

/** Sets one record, or with null removes it. */
export type Change<Of extends Collection = Collection> = {
  [C in Of]: { collection: C; key: string; value: RecordTypes[C] | null };
}[Of];

type WritableRecords = { [C in Collection]: Map<string, RecordTypes[C]> };

export function emptyRecords(): WritableRecords {
  return {
    members: new Map(),
    holds: new Map(),
    passes: new Map(),
    roles: new Map(),
    invites: new Map(),
    groups: new Map(),
    bannedKeys: new Map(),
    bannedEvents: new Map(),
    blockedAddresses: new Map(),
    kinds: new Map(),
    published: new Map(),
    calls: new Map(),
    marks: new Map(),
  };
}

function applyTo<C extends Collection>(
  copies: WritableRecords,
  { collection, key, value }: Change<C>,
) {
  if (value === null) copies[collection].delete(key);
  else copies[collection].set(key, value);
}

function copyInto<C extends Collection>(copies: WritableRecords, records: Records, collection: C) {
  for (const [key, value] of records[collection]) copies[collection].set(key, value);
  return [collection, copies[collection]] as const;
}

/** New records that share every untouched collection and value with the old. */
export function withChanges(records: Records, changes: Change[]): Records {
  const copies = emptyRecords();
  const touched = [...new Set(changes.map((change) => change.collection))];
  const copied = touched.map((collection) => copyInto(copies, records, collection));
  for (const change of changes) applyTo(copies, change);
  return { ...records, ...Object.fromEntries(copied) };
}
