import type { NostrEvent } from "nostr-tools/core";
import { Contacts, Metadata } from "nostr-tools/kinds";
import type { Clock } from "../../nostr/clock.ts";
import type { Dialler } from "../../nostr/outbound/dialler.ts";
import { tagValues } from "../events/tags.ts";
import type { Proof } from "../relays/records.ts";
import type { Relay } from "../relays/relay.ts";
import { Indexers } from "./indexers.ts";
import { LatestEvents } from "./latest-events.ts";
import { LookUpCache } from "./look-up-cache.ts";
import { claimedIdentifier, type Identifier, type Resolution, resolveIdentifier } from "./nip05.ts";

const KEEP_SECONDS = { found: 3600, otherwise: 60 };

export interface EvidenceOptions {
  clock: Clock;
  /** Owners name the domains, and the operator the indexers. */
  diallers: { users: Dialler; operator: Dialler };
}

/** Finds out what the rules of admission ask: whom an owner follows, and whose a name is. */
export class Evidence {
  readonly #indexers: Indexers;
  readonly #follows: LatestEvents<Set<string>>;
  readonly #claims: LatestEvents<Identifier | undefined>;
  readonly #names: LookUpCache<Resolution>;

  constructor(private readonly options: EvidenceOptions) {
    const { clock, diallers } = options;
    this.#indexers = new Indexers(diallers.operator, clock);
    const sources = { clock, indexers: this.#indexers };
    this.#follows = new LatestEvents({
      ...sources,
      kind: Contacts,
      read: (list) => new Set(tagValues(list, "p")),
    });
    this.#claims = new LatestEvents({
      ...sources,
      kind: Metadata,
      read: ({ content }) => claimedIdentifier(content),
    });
    this.#names = new LookUpCache({
      clock,
      keepSeconds: (answer) =>
        answer !== "unanswered" && answer.pubkey ? KEEP_SECONDS.found : KEEP_SECONDS.otherwise,
    });
  }

  /** `profile` is a kind 0 that the person is publishing just now. */
  async findProof(relay: Relay, pubkey: string, profile?: NostrEvent): Promise<Proof | undefined> {
    const follows = await this.followsOf(relay);
    if (follows?.gist.has(pubkey)) return { ground: "follow", listedAt: follows.created_at };
    const { domains } = relay.state.config.admission;
    if (domains.length === 0) return undefined;
    const claim = profile
      ? claimedIdentifier(profile.content)
      : (await this.#claims.of(relay, pubkey))?.gist;
    if (!claim || !domains.includes(claim.domain)) return undefined;
    const isTheirs = (await this.#holderOf(claim, claim.domain)) === pubkey;
    return isTheirs ? { ground: "domain", ...claim } : undefined;
  }

  /** The owner's follow list, if the relay goes by it and it can be found. */
  async followsOf(relay: Relay) {
    const { admission, info } = relay.state.config;
    return admission.follows && info.pubkey ? this.#follows.of(relay, info.pubkey) : undefined;
  }

  /** Whether the domain says that the name is not this key's. One that is down does not. */
  async isDisowned(identifier: Identifier, pubkey: string): Promise<boolean> {
    const holder = await this.#holderOf(identifier);
    return holder !== undefined && holder !== pubkey;
  }

  close(): void {
    this.#indexers.close();
  }

  async #holderOf(identifier: Identifier, budget?: string): Promise<string | null | undefined> {
    const ask = () => resolveIdentifier(this.options.diallers.users, identifier);
    const answer = await this.#names.get(`${identifier.name}@${identifier.domain}`, ask, budget);
    return answer === "unanswered" ? undefined : answer?.pubkey;
  }
}
