import type { Selector } from "../store/store.ts";
import { type LiveEvent, type Matcher, matcherFor } from "./live-event.ts";

interface Entry<Owner> {
  owner: Owner;
  selector: Selector;
  /** The last round in which it was tested. An event can reach it by thousands of keys. */
  round: number;
}

const ANY = "*";

/** The keys of one condition, chosen as the likeliest to be rare. */
function keysFor({ ids, tags = {}, authors, kinds }: Selector): string[] {
  if (ids) return ids.map((id) => `=${id}`);
  const names = Object.keys(tags);
  const name = names.find((candidate) => candidate !== "h") ?? names[0];
  if (name) return (tags[name] ?? []).map((value) => `#${name}${value}`);
  if (authors) return authors.map((pubkey) => `@${pubkey}`);
  return kinds ? kinds.map(String) : [ANY];
}

/** Finds the filters that an event matches without looking at the ones that it cannot. */
export class FilterIndex<Owner> {
  readonly #buckets = new Map<string, Map<Entry<Owner>, Matcher>>();
  /** Most filters are closed before any event comes, so they are filed only when one does. */
  readonly #unfiled = new Set<Entry<Owner>>();
  #round = 0;

  /** Gives the function that takes the filter out again. */
  add(owner: Owner, selector: Selector): () => void {
    const entry = { owner, selector, round: 0 };
    this.#unfiled.add(entry);
    return () => {
      if (this.#unfiled.delete(entry)) return;
      for (const key of keysFor(selector)) {
        const bucket = this.#buckets.get(key);
        if (bucket?.delete(entry) && bucket.size === 0) this.#buckets.delete(key);
      }
    };
  }

  ownersMatching(live: LiveEvent): Set<Owner> {
    if (this.#unfiled.size > 0) this.#file();
    const owners = new Set<Owner>();
    if (this.#buckets.size === 0) return owners;
    const { id, pubkey, kind, tags } = live.event;
    const keys = new Set([ANY, String(kind), `@${pubkey}`, `=${id}`]);
    for (const [name, value] of tags) {
      if (name?.length === 1) keys.add(`#${name}${value}`);
    }
    const round = ++this.#round;
    for (const key of keys) {
      for (const [entry, matches] of this.#buckets.get(key) ?? []) {
        if (entry.round !== round && matches(live)) owners.add(entry.owner);
        entry.round = round;
      }
    }
    return owners;
  }

  #file() {
    for (const entry of this.#unfiled) {
      const matches = matcherFor(entry.selector);
      for (const key of keysFor(entry.selector)) {
        this.#buckets.set(key, (this.#buckets.get(key) ?? new Map()).set(entry, matches));
      }
    }
    this.#unfiled.clear();
  }
}
