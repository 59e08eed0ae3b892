import { isDeepStrictEqual } from "node:util";
import type { NostrEvent } from "nostr-tools/core";
import { changeGround, grant } from "../members/membership.ts";
import { isBanned, isMember } from "../members/roster.ts";
import { admitsByRule } from "../members/ways-in.ts";
import { Refusal } from "../refusal.ts";
import type { Proof } from "../relays/records.ts";
import type { Relay } from "../relays/relay.ts";
import type { RelayState } from "../relays/state.ts";
import { Evidence, type EvidenceOptions } from "./evidence.ts";

type Follows = Awaited<ReturnType<Evidence["followsOf"]>>;

export function isCandidate(state: RelayState, pubkey: string): boolean {
  return admitsByRule(state) && !isMember(state, pubkey) && !isBanned(state, pubkey);
}

function isRuleOn({ config: { admission } }: RelayState, proof: Proof): boolean {
  return proof.ground === "follow" ? admission.follows : admission.domains.includes(proof.domain);
}

/** A list older than the one that admitted someone is a stale copy, and says nothing. */
function isUnfollowed(follows: Follows, pubkey: string, listedAt: number): boolean {
  return follows !== undefined && follows.created_at >= listedAt && !follows.gist.has(pubkey);
}

function proofOf({ records }: RelayState, pubkey: string): Proof | undefined {
  return records.members.get(pubkey)?.proof;
}

/** Admits people by a relay's rules, and lets them go when no rule holds any more. */
export class Admission {
  readonly #evidence: Evidence;
  #isClosed = false;

  constructor(options: EvidenceOptions) {
    this.#evidence = new Evidence(options);
  }

  findProof(relay: Relay, pubkey: string): Promise<Proof | undefined> {
    return this.#evidence.findProof(relay, pubkey);
  }

  /** Makes a member of someone whom a rule admits. Gives the refusal if they find no seat. */
  async consider(relay: Relay, pubkey: string, profile?: NostrEvent): Promise<Refusal | undefined> {
    if (!isCandidate(relay.state, pubkey)) return undefined;
    const proof = await this.#evidence.findProof(relay, pubkey, profile);
    if (!proof) return undefined;
    try {
      await relay.change((state, now) => {
        if (!isCandidate(state, pubkey) || !isRuleOn(state, proof)) return {};
        return { changes: [grant(state, { pubkey, ground: proof.ground, proof }, now)] };
      });
      return undefined;
    } catch (error) {
      if (error instanceof Refusal) return error;
      throw error;
    }
  }

  /** For a key that has just authenticated. Only a stranger's connection waits for a look-up. */
  async greet(relay: Relay, pubkey: string): Promise<void> {
    if (proofOf(relay.state, pubkey)) void this.review(relay, { askDomains: true, only: pubkey });
    else await this.consider(relay, pubkey).catch((err) => this.#report(relay, err));
  }

  /** Checks the members who are in by rule. It never rejects: the next review tries again. */
  async review(relay: Relay, { askDomains = false, only = "" } = {}): Promise<void> {
    const keys = only ? [only] : [...relay.state.records.members.keys()];
    const admitted = keys.filter((pubkey) => proofOf(relay.state, pubkey));
    if (admitted.length === 0) return;
    try {
      const follows = await this.#evidence.followsOf(relay);
      for (const pubkey of admitted) {
        if (this.#isClosed || relay.isRetired) return;
        await this.#reviewOne(relay, pubkey, follows, askDomains);
      }
    } catch (err) {
      this.#report(relay, err);
    }
  }

  close(): void {
    this.#isClosed = true;
    this.#evidence.close();
  }

  async #reviewOne(relay: Relay, pubkey: string, follows: Follows, askDomains: boolean) {
    const proof = proofOf(relay.state, pubkey);
    if (!proof) return;
    const hasEnded =
      !isRuleOn(relay.state, proof) ||
      (proof.ground === "follow"
        ? isUnfollowed(follows, pubkey, proof.listedAt)
        : askDomains && (await this.#evidence.isDisowned(proof, pubkey)));
    if (!hasEnded) return;
    const successor = await this.#evidence.findProof(relay, pubkey);
    await relay.change((state) =>
      isDeepStrictEqual(proofOf(state, pubkey), proof)
        ? { changes: changeGround(state, pubkey, proof.ground, successor) }
        : {},
    );
  }

  #report(relay: Relay, err: unknown): void {
    if (this.#isClosed || relay.isRetired) return;
    relay.services.log.error({ err, relay: relay.id }, "could not apply the rules of admission");
  }
}
