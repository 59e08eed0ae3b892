import type { NostrEvent } from "nostr-tools/core";
import { type Filter, matchFilters } from "nostr-tools/filter";
import { isEphemeralKind } from "nostr-tools/kinds";
import type { EventShelf } from "./event-shelf.ts";

/** Stores and passes on events, for sockets and for the simulated wallets alike. */
export class EventHub {
  readonly #listeners = new Set<{ filters: Filter[]; onEvent: (event: NostrEvent) => void }>();

  constructor(private readonly shelf: EventShelf) {}

  /** Takes an event whose signature is known to be good. False if it was nothing new. */
  publish(event: NostrEvent): boolean {
    if (!isEphemeralKind(event.kind) && !this.shelf.add(event)) return false;
    for (const { filters, onEvent } of this.#listeners) {
      if (matchFilters(filters, event)) onEvent(event);
    }
    return true;
  }

  stored(filters: Filter[]): NostrEvent[] {
    const events = filters.flatMap((filter) => this.shelf.find(filter));
    return [...new Map(events.map((event) => [event.id, event])).values()];
  }

  /** Returns the function that ends it. */
  listen(filters: Filter[], onEvent: (event: NostrEvent) => void): () => void {
    const listener = { filters, onEvent };
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }
}
