import { LRUCache } from "lru-cache";
import type { NostrEvent } from "nostr-tools/core";
import type { Dialler } from "../../nostr/outbound/dialler.ts";
import { canSee, type View, viewOf } from "../access/read-rule.ts";
import type { EventFacts } from "../events/facts.ts";
import type { Relay } from "../relays/relay.ts";
import type { RelayState } from "../relays/state.ts";
import type { FilterIndex } from "../sockets/filter-index.ts";
import { LiveEvent } from "../sockets/live-event.ts";
import { Lanes } from "./lanes.ts";
import { loadSubscriptions } from "./load-subscriptions.ts";
import type { PushSubscription } from "./subscription.ts";

export interface PushServices {
  dialler: Dialler;
  pathRouting: boolean;
  stopping: AbortSignal;
}

const MIB = 1024 * 1024;
const QUEUES = { atOnce: 128, laneBytes: MIB, totalBytes: 32 * MIB };
/** What a waiting push is taken to cost besides its body. */
const OVERHEAD_BYTES = 1024;
const TIMEOUT_MILLIS = 10_000;
const MAX_FAILURES = 10;
/** Nothing announces an imported subscription, so they are all read again this often. */
const RELOAD_SECONDS = 60;
const MARK = "push";

const views = new WeakMap<RelayState, Map<string, View>>();

function viewFor(state: RelayState, pubkey: string): View {
  const known = views.get(state) ?? new Map<string, View>();
  const view = known.get(pubkey) ?? viewOf(state, [pubkey]);
  views.set(state, known.set(pubkey, view));
  return view;
}

function bodyFor({ relayUrl, includesEvent }: PushSubscription, live: LiveEvent, view: View) {
  const event = includesEvent ? `,"event":${live.json(view.withSignatures)}` : "";
  return `{"id":"${live.event.id}","relay":${JSON.stringify(relayUrl)}${event}}`;
}

/** Sends one relay's pushes, for the events that this node accepted. */
export class Pusher {
  readonly #lanes = new Lanes(QUEUES);
  readonly #failures = new LRUCache<string, number>({ maxSize: 10_000, sizeCalculation: () => 1 });
  #loaded: { index: Promise<FilterIndex<PushSubscription>>; mark?: string; at: number } | undefined;

  constructor(
    private readonly relay: Relay,
    private readonly services: PushServices,
  ) {}

  /** The mark is part of the relay's state, which is how the other nodes hear of it. */
  async subscriptionAdded(id: string): Promise<void> {
    this.#loaded = undefined;
    await this.relay.change(() => ({ changes: [{ collection: "marks", key: MARK, value: id }] }));
  }

  async offer(event: NostrEvent): Promise<void> {
    const { state, services } = this.relay;
    const live = new LiveEvent(event, services.clock.seconds());
    for (const subscription of (await this.#index(live.seenAt)).ownersMatching(live)) {
      const { id, pubkey, ignored } = subscription;
      if (pubkey === event.pubkey || ignored.some((matches) => matches(live))) continue;
      const view = viewFor(state, pubkey);
      if (!canSee(view, live.facts)) continue;
      const body = bodyFor(subscription, live, view);
      const send = this.#sender(subscription, live.facts, body);
      if (!this.#lanes.add(id, { bytes: body.length + OVERHEAD_BYTES, send })) {
        services.log.debug({ relay: this.relay.id }, "a push queue is full");
      }
    }
  }

  #index(now: number) {
    const mark = this.relay.state.records.marks.get(MARK);
    if (!this.#loaded || this.#loaded.mark !== mark || now - this.#loaded.at > RELOAD_SECONDS) {
      const index = loadSubscriptions(this.relay, this.services.pathRouting);
      index.catch(() => (this.#loaded = undefined));
      this.#loaded = { index, mark, at: now };
    }
    return this.#loaded.index;
  }

  #sender(subscription: PushSubscription, facts: EventFacts, body: string) {
    const { id, services } = this.relay;
    return () =>
      this.#deliver(subscription, facts, body).catch((err) => {
        services.log.warn({ err, relay: id }, "could not send a push");
      });
  }

  /** While a push waited, its subscription may have been deleted or its subscriber banned. */
  async #isStillDue({ id, pubkey }: PushSubscription, facts: EventFacts) {
    const { relay } = this;
    if (this.services.stopping.aborted || relay.isRetired) return false;
    const [stored] = await relay.store.query({ ids: [id] }, 1, {
      now: relay.services.clock.seconds(),
    });
    const { push, inactive } = relay.state.config;
    return stored && push.enabled && !inactive && canSee(viewFor(relay.state, pubkey), facts);
  }

  async #deliver(subscription: PushSubscription, facts: EventFacts, body: string) {
    if (!(await this.#isStillDue(subscription, facts))) return;
    const { id, callback } = subscription;
    const status = await this.#post(callback, body);
    const failures = status && status < 300 ? 0 : (this.#failures.get(id) ?? 0) + 1;
    this.#failures.set(id, failures);
    if (this.services.stopping.aborted || (status !== 404 && failures < MAX_FAILURES)) return;
    this.#failures.delete(id);
    await this.relay.commit({ now: this.relay.services.clock.seconds(), erase: [{ ids: [id] }] });
  }

  /** The answer's status, if there was one. Its body is never read. */
  async #post(callback: string, body: string): Promise<number | undefined> {
    const headers = { "Content-Type": "application/json" };
    const limits = { timeoutMs: TIMEOUT_MILLIS, maxBytes: Infinity };
    const response = await this.services.dialler
      .stream(callback, { method: "POST", headers, body, ...limits })
      .catch(() => undefined);
    response?.body.destroy();
    return response?.status;
  }
}
