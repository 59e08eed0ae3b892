import { LRUCache } from "lru-cache";
import type { Clock } from "../../nostr/clock.ts";
import { TokenBuckets } from "../../nostr/token-bucket.ts";

const MAX_BYTES = 16 * 1024 * 1024;
const MAX_UNDER_WAY = 500;
const RATE = { burst: 200, perSecond: 10 };
/** About what an entry takes besides its key and value. */
const ENTRY_BYTES = 200;

interface Options<Value> {
  clock: Clock;
  keepSeconds(value: Value): number;
  bytesOf?(value: Value): number;
}

/** Remembers answers from outside, asks once for all who wait, and bounds how much is asked. */
export class LookUpCache<Value> {
  readonly #known = new LRUCache<string, { value: Value; until: number }>({ maxSize: MAX_BYTES });
  readonly #underWay = new Map<string, Promise<Value>>();
  readonly #budgets: TokenBuckets;

  constructor(private readonly options: Options<Value>) {
    this.#budgets = new TokenBuckets(RATE, options.clock);
  }

  /** Undefined if too much is being asked, in all or on the named `budget`. */
  async get(key: string, ask: () => Promise<Value>, budget?: string): Promise<Value | undefined> {
    const known = this.#known.get(key);
    if (known && known.until > this.options.clock.seconds()) return known.value;
    const underWay = this.#underWay.get(key);
    if (underWay) return underWay;
    if (this.#underWay.size >= MAX_UNDER_WAY) return undefined;
    if (budget !== undefined && !this.#budgets.take(budget)) return undefined;
    const asking = ask()
      .then((value) => this.#keep(key, value))
      .finally(() => this.#underWay.delete(key));
    this.#underWay.set(key, asking);
    return asking;
  }

  #keep(key: string, value: Value): Value {
    const { clock, keepSeconds, bytesOf } = this.options;
    const size = ENTRY_BYTES + key.length + (bytesOf?.(value) ?? 0);
    this.#known.set(key, { value, until: clock.seconds() + keepSeconds(value) }, { size });
    return value;
  }
}
