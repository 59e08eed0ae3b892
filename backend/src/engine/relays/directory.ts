import type { News, RelayIdentity, RelayLookup, Store } from "../store/store.ts";
import { hostsOf } from "./hosts.ts";
import { loadState, Relay, type RelayServices } from "./relay.ts";

const IDLE_SECONDS = 10 * 60;

/** Finds relays, loading each when it is first asked for and forgetting it when it is idle. */
export class Directory {
  readonly #loaded = new Map<number, Relay>();
  readonly #loading = new Map<number, Promise<Relay | undefined>>();
  readonly #byHost = new Map<string, Relay>();

  constructor(
    readonly store: Store,
    private readonly services: RelayServices,
  ) {
    store.listen((news) => this.#hear(news));
  }

  async find(lookup: RelayLookup): Promise<Relay | undefined> {
    const relay = ("host" in lookup && this.#cached(lookup.host)) || (await this.#look(lookup));
    if (!relay) return undefined;
    if ("host" in lookup) this.#byHost.set(lookup.host, relay);
    relay.lastUsed = this.services.clock.seconds();
    return relay;
  }

  /** The relays in memory. */
  loaded(): Iterable<Relay> {
    return this.#loaded.values();
  }

  /** Drops a relay's connections and its place in memory. */
  forget(key: number): void {
    this.#whenLoaded(key, (relay) => {
      this.#loaded.delete(key);
      relay.retire();
    });
  }

  forgetIdle(): void {
    const now = this.services.clock.seconds();
    for (const relay of this.#loaded.values()) {
      if (relay.live.listeners.size + relay.requests > 0) relay.lastUsed = now;
      if (relay.isRetired || now - relay.lastUsed > IDLE_SECONDS) this.forget(relay.key);
    }
    for (const host of this.#byHost.keys()) {
      if (!this.#cached(host)) this.#byHost.delete(host);
    }
  }

  #cached(host: string): Relay | undefined {
    const relay = this.#byHost.get(host);
    const isCurrent = relay && !relay.isRetired && hostsOf(relay.state.config).includes(host);
    return isCurrent ? relay : undefined;
  }

  async #look(lookup: RelayLookup): Promise<Relay | undefined> {
    const identity = await this.store.findRelay(lookup);
    if (!identity) return undefined;
    const { key } = identity;
    const loaded = this.#loaded.get(key);
    if (loaded && !loaded.isRetired && !this.#loading.has(key)) return loaded;
    const loading =
      this.#loading.get(key) ?? this.#load(identity).finally(() => this.#loading.delete(key));
    this.#loading.set(key, loading);
    return loading;
  }

  async #load(identity: RelayIdentity): Promise<Relay | undefined> {
    const store = this.store.relay(identity.key);
    const loaded = await loadState(store, this.services.signatures);
    if (!loaded) return undefined;
    const relay = new Relay(identity, store, loaded, this.services);
    this.#loaded.set(relay.key, relay);
    // A full disk must not keep a relay from being read.
    await relay.checkLists().catch((err) => {
      this.services.log.error({ err, relay: relay.id }, "could not sign the relay's lists");
    });
    return relay;
  }

  #whenLoaded(key: number, act: (relay: Relay) => void) {
    const relay = this.#loaded.get(key);
    if (relay && !relay.isRetired) return act(relay);
    this.#loaded.delete(key);
    // Whoever asked for the relay hears of a failure to load it.
    this.#loading.get(key)?.then(
      (loaded) => loaded && act(loaded),
      () => {},
    );
  }

  #hear(news: News) {
    if (news.type === "deleted") return this.forget(news.key);
    if (news.type === "commit") {
      return this.#whenLoaded(news.key, (relay) => relay.live.announce(news.version, news.events));
    }
    for (const key of new Set([...this.#loaded.keys(), ...this.#loading.keys()])) {
      this.#whenLoaded(key, (relay) => relay.live.recover());
    }
  }
}
