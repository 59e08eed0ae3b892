import { LRUCache } from "lru-cache";
import type { NostrEvent } from "nostr-tools/core";
import { tagValue } from "../../nostr/event.ts";
import type { Dialler } from "../../nostr/outbound/dialler.ts";
import type { Write } from "../access/write-policies.ts";
import { KIND } from "../events/kinds.ts";
import { isMember } from "../members/roster.ts";
import type { Relay } from "../relays/relay.ts";
import { findEvents } from "../store/read-hits.ts";
import { parseSubscription, SUBSCRIPTIONS_A_MEMBER } from "./subscription.ts";

/** Decides which subscriptions a relay takes. */
export class SubscriptionPolicy {
  /** The names of those that passed and are not yet stored, so that a burst meets the limit too. */
  readonly #passing = new LRUCache<string, Set<string | undefined>>({ max: 1000, ttl: 10_000 });

  constructor(private readonly dialler: Dialler) {}

  async refusal(write: Write): Promise<string | undefined> {
    const { event, state } = write;
    if (!state.config.push.enabled) return "blocked: push is switched off on this relay";
    if (!isMember(state, event.pubkey)) return "restricted: only members may subscribe to push";
    const subscription = parseSubscription(event, write.namesRelay);
    if (typeof subscription === "string") return `invalid: ${subscription}`;
    const problem = await this.dialler.check(subscription.callback);
    if (problem?.reason === "refused") {
      return `invalid: the callback is refused: ${problem.message}`;
    }
    if (await this.#takePlace(write)) return undefined;
    return `blocked: a member has at most ${SUBSCRIPTIONS_A_MEMBER} push subscriptions`;
  }

  stored(relay: Relay, event: NostrEvent): void {
    this.#passing.get(`${relay.key}:${event.pubkey}`)?.delete(tagValue(event, "d"));
  }

  async #takePlace({ relay, event, now }: Write): Promise<boolean> {
    const key = `${relay.key}:${event.pubkey}`;
    const earlier = [...(this.#passing.get(key) ?? [])];
    const own = { kinds: [KIND.pushSubscription], authors: [event.pubkey] };
    const stored = await findEvents(relay.store, own, 2 * SUBSCRIPTIONS_A_MEMBER, { now });
    const passing = this.#passing.get(key) ?? new Set();
    const names = new Set([...earlier, ...passing, ...stored.map((old) => tagValue(old, "d"))]);
    const name = tagValue(event, "d");
    if (names.has(name)) return true;
    if (names.size >= SUBSCRIPTIONS_A_MEMBER) return false;
    this.#passing.set(key, passing.add(name));
    return true;
  }
}
