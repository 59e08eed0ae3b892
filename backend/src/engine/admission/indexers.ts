import type { NostrEvent } from "nostr-tools/core";
import type { Clock } from "../../nostr/clock.ts";
import { unlessAborted, withDeadline } from "../../nostr/outbound/deadline.ts";
import type { Dialler } from "../../nostr/outbound/dialler.ts";
import { RelayPool } from "../../nostr/relay-client/relay-pool.ts";
import { loadVerifier, type Verifier } from "../../nostr/verifier.ts";

const TIMEOUT_MS = 2500;
const IDLE_MS = 60_000;

/** NIP-01's order among versions of a replaceable event. */
export function newest<Version extends Pick<NostrEvent, "id" | "created_at">>(
  versions: (Version | undefined)[],
): Version | undefined {
  return versions
    .filter((version) => version !== undefined)
    .sort((a, b) => b.created_at - a.created_at || (a.id < b.id ? -1 : 1))[0];
}

/** Other relays that collect profiles and follow lists. */
export class Indexers {
  readonly #pools = new Map<string, RelayPool>();
  #verifier: Promise<Verifier> | undefined;

  constructor(
    private readonly dialler: Dialler,
    private readonly clock: Clock,
  ) {}

  /** The newest that any of them gives in time. */
  async latest(urls: string[], kind: number, author: string): Promise<NostrEvent | undefined> {
    const pool = await this.#pool(urls);
    const ask = async (url: string) => {
      const relay = await pool.connect(url);
      if (typeof relay === "string") return [];
      return (await relay.query([{ kinds: [kind], authors: [author], limit: 1 }], TIMEOUT_MS))
        .events;
    };
    const answers = await withDeadline(TIMEOUT_MS, (signal) =>
      pool.use(signal, () => Promise.all(urls.map((url) => unlessAborted(ask(url), signal)))),
    );
    return newest(answers?.flat() ?? []);
  }

  close(): void {
    for (const pool of this.#pools.values()) pool.close();
  }

  async #pool(urls: string[]): Promise<RelayPool> {
    this.#verifier ??= loadVerifier();
    const client = { dialler: this.dialler, clock: this.clock, verifier: await this.#verifier };
    const key = urls.join(" ");
    const onIdle = () => this.#pools.delete(key);
    const pool =
      this.#pools.get(key) ??
      new RelayPool(urls, { ...client, timeoutMs: TIMEOUT_MS, idleMs: IDLE_MS, onIdle });
    this.#pools.set(key, pool);
    return pool;
  }
}
