import type { NostrEvent } from "nostr-tools/core";
import { type EventFacts, factsOf } from "../events/facts.ts";
import { wordsOf } from "../events/search-words.ts";
import { serialise, withoutSignature } from "../events/serialise.ts";
import { tagValues } from "../events/tags.ts";
import type { Selector } from "../store/store.ts";

/** An event on its way to listeners. What they need of it is worked out once, and only if asked. */
export class LiveEvent {
  #facts: EventFacts | undefined;
  #signed: Buffer | undefined;
  #unsigned: Buffer | undefined;
  #words: Set<string> | undefined;
  #tagValues: Map<string, Set<string>> | undefined;

  constructor(
    readonly event: NostrEvent,
    readonly seenAt: number,
    readonly seq?: number,
  ) {}

  get facts(): EventFacts {
    this.#facts ??= factsOf(this.event);
    return this.#facts;
  }

  valuesOf(name: string): Set<string> {
    this.#tagValues ??= new Map();
    const values = this.#tagValues.get(name) ?? new Set(tagValues(this.event, name));
    this.#tagValues.set(name, values);
    return values;
  }

  get words(): Set<string> {
    this.#words ??= new Set(wordsOf(this.event));
    return this.#words;
  }

  json(withSignature: boolean): Buffer {
    if (withSignature) {
      this.#signed ??= Buffer.from(serialise(this.event));
      return this.#signed;
    }
    this.#unsigned ??= Buffer.from(withoutSignature(serialise(this.event)));
    return this.#unsigned;
  }
}

export type Matcher = (live: LiveEvent) => boolean;

function oneOf<Value>(values: Value[]): (value: Value) => boolean {
  if (values.length <= 8) return (value) => values.includes(value);
  const set = new Set(values);
  return (value) => set.has(value);
}

/** Walks the shorter of the two lists, since each may have thousands of values. */
function tagTest(name: string, values: string[]): Matcher {
  const isWanted = oneOf(values);
  return (live) => {
    const own = live.valuesOf(name);
    if (values.length > own.size) return [...own].some(isWanted);
    return values.some((value) => own.has(value));
  };
}

/** The test that a store applies for a client's filter, for events that are not yet in history. */
export function matcherFor(selector: Selector): Matcher {
  const { words, since = -Infinity, until = Infinity, order } = selector;
  const isId = selector.ids && oneOf(selector.ids);
  const isAuthor = selector.authors && oneOf(selector.authors);
  const isKind = selector.kinds && oneOf(selector.kinds);
  const tagTests = Object.entries(selector.tags ?? {}).map(([name, values]) =>
    tagTest(name, values),
  );
  return (live) => {
    const { id, pubkey, kind, created_at } = live.event;
    const time = order === "seen_at" ? live.seenAt : created_at;
    if (time < since || time > until) return false;
    if (isKind?.(kind) === false || isAuthor?.(pubkey) === false) return false;
    if (isId?.(id) === false || !tagTests.every((test) => test(live))) return false;
    return !words || (words.length > 0 && words.every((word) => live.words.has(word)));
  };
}
