import { LRUCache } from "lru-cache";
import type { NostrEvent } from "nostr-tools/core";
import type { Clock } from "../../nostr/clock.ts";
import type { Relay } from "../relays/relay.ts";
import { jsonOf } from "../store/read-hits.ts";
import { type Indexers, newest } from "./indexers.ts";
import { LookUpCache } from "./look-up-cache.ts";

const KEEP_SECONDS = 60;
const MAX_STORED_BYTES = 8 * 1024 * 1024;

/** What matters of one version of an event. */
interface Version<Gist> {
  id: string;
  created_at: number;
  gist: Gist;
  bytes: number;
}

interface Options<Gist> {
  kind: number;
  read(event: NostrEvent): Gist;
  indexers: Indexers;
  clock: Clock;
}

/** People's latest events of one replaceable kind, from a relay's own store and its indexers. */
export class LatestEvents<Gist> {
  readonly #indexed: LookUpCache<Version<Gist> | undefined>;
  /** By relay and sequence number, which never names another event. */
  readonly #stored = new LRUCache<string, Version<Gist>>({
    maxSize: MAX_STORED_BYTES,
    sizeCalculation: ({ bytes }) => bytes,
  });

  constructor(private readonly options: Options<Gist>) {
    this.#indexed = new LookUpCache({
      clock: options.clock,
      keepSeconds: () => KEEP_SECONDS,
      bytesOf: (version) => version?.bytes ?? 0,
    });
  }

  async of(relay: Relay, author: string): Promise<Version<Gist> | undefined> {
    const versions = [this.#fromStore(relay, author), this.#fromIndexers(relay, author)];
    return newest(await Promise.all(versions));
  }

  async #fromStore({ store, key }: Relay, author: string) {
    const { kind, clock } = this.options;
    const selector = { kinds: [kind], authors: [author] };
    const [hit] = await store.query(selector, 1, { now: clock.seconds() });
    if (!hit) return undefined;
    const place = `${key} ${author} ${hit.seq}`;
    if (!this.#stored.has(place)) {
      const [json] = await jsonOf(store, [hit]);
      if (json) this.#stored.set(place, this.#version(JSON.parse(json)));
    }
    return this.#stored.get(place);
  }

  async #fromIndexers({ state, id }: Relay, author: string) {
    const { kind, indexers } = this.options;
    const urls = state.config.admission.indexers;
    if (urls.length === 0) return undefined;
    const ask = async () => {
      const event = await indexers.latest(urls, kind, author);
      return event && this.#version(event);
    };
    return this.#indexed.get(`${author} ${urls.join(" ")}`, ask, id);
  }

  #version(event: NostrEvent): Version<Gist> {
    const { id, created_at, content, tags } = event;
    const bytes = 200 + content.length + 100 * tags.length;
    return { id, created_at, bytes, gist: this.options.read(event) };
  }
}
