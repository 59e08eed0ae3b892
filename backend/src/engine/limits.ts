const KIB = 1024;
const MIB = 1024 * KIB;

/** What one connection or request may ask for. NIP-11 and docs/relay.md state these. */
export const LIMITS = {
  messageBytes: 512 * KIB,
  tagsPerEvent: 10_000,
  subscriptions: 200,
  subscriptionIdLength: 64,
  filtersPerRequest: 200,
  valuesPerFilter: 10_000,
  /** Over a connection's open subscriptions. A long text counts once for each 64 characters. */
  valuesPerConnection: 200_000,
  searchWords: 32,
  defaultLimit: 500,
  maxLimit: 1000,
  futureSeconds: 15 * 60,
  groupPastSeconds: 12 * 60 * 60,
  unsentBytes: 8 * MIB,
  /** Room past the storage limit for moderation and its notices, which a full relay still needs. */
  reserveBytes: MIB,
  keysPerConnection: 64,
  negentropyEvents: 500_000,
  invites: 1000,
  groups: 1000,
  /** Over all of a relay's groups. */
  groupMemberships: 200_000,
  /** Entries in each of the lists of bans and blocks. */
  bans: 20_000,
  roles: 200,
  pins: 200,
  /** Keys in one relay-signed list, so that the list fits in a message. */
  listedKeys: 5000,
} as const;
