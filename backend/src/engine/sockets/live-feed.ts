import type { NostrEvent } from "nostr-tools/core";
import type { Relay } from "../relays/relay.ts";
import type { Client } from "./client.ts";
import { FilterIndex } from "./filter-index.ts";
import { LiveEvent } from "./live-event.ts";
import type { Subscription } from "./subscription.ts";

interface Announcement {
  version: number;
  events: { seq?: number; event: NostrEvent }[];
}

/** Hands one relay's new events to its subscriptions, in the order of their commits. */
export class LiveFeed {
  readonly listeners = new Set<Client>();
  readonly subscriptions = new FilterIndex<Subscription>();
  #waiting: Announcement[] = [];
  #isFlushing = false;

  /** A query can find events past `deliveredSeq`, which are then still to come from here. */
  constructor(
    private readonly relay: Relay,
    public deliveredSeq: number,
  ) {}

  /** No event is judged by a state older than `version`, the one that it was committed under. */
  announce(version: number, events: Announcement["events"]): void {
    this.#waiting.push({ version, events });
    if (this.#isFlushing) return;
    this.#isFlushing = true;
    // Once the promises have settled, so that a batch's OKs go out first.
    process.nextTick(() => this.#flush().catch((error) => this.#fail(error)));
  }

  /** Events may have been missed, so subscribers are told to ask again. */
  recover(): void {
    for (const listener of this.listeners) {
      listener.endSubscriptions("error: events may have been missed; subscribe again");
    }
    this.relay.reload().catch((error) => this.#fail(error));
  }

  async #flush() {
    while (this.#waiting.length > 0) {
      const batch = this.#waiting;
      this.#waiting = [];
      const seenAt = this.relay.services.clock.seconds();
      for (const { version, events } of batch) {
        if (version > this.relay.state.version && !this.relay.isRetired) await this.relay.reload();
        for (const { event, seq } of events) this.#deliver(new LiveEvent(event, seenAt, seq));
      }
    }
    this.#isFlushing = false;
  }

  #deliver(live: LiveEvent) {
    this.deliveredSeq = Math.max(this.deliveredSeq, live.seq ?? 0);
    for (const subscription of this.subscriptions.ownersMatching(live)) subscription.offer(live);
  }

  /** Its state cannot be trusted now, so the relay leaves memory and is loaded afresh. */
  #fail(err: unknown) {
    this.relay.services.log.error({ err, relay: this.relay.id }, "could not follow the relay");
    for (const listener of this.listeners) listener.drop(1011, "error: please reconnect");
    this.relay.retire();
  }
}
