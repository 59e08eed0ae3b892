import type { ServerResponse } from "node:http";
import type { NostrEvent } from "nostr-tools/core";
import type { Logger } from "pino";
import type { Clock } from "../../nostr/clock.ts";
import { Turns } from "../../nostr/turns.ts";
import type { Admission } from "../admission/admission.ts";
import { LIMITS } from "../limits.ts";
import type { EngineMetrics } from "../metrics.ts";
import { Refusal } from "../refusal.ts";
import { LiveFeed } from "../sockets/live-feed.ts";
import type { Commit, CommitResult, RelayIdentity, RelayStore } from "../store/store.ts";
import type { Signatures } from "../threads/signatures.ts";
import { afterPlan, type Plan, type Rule } from "./plan.ts";
import { emptyRecords, withChanges } from "./records.ts";
import { publishLists, signedState, type WantedList } from "./signed-state.ts";
import type { RelayState } from "./state.ts";

export interface RelayServices {
  clock: Clock;
  log: Logger;
  signatures: Signatures;
  admission: Admission;
  metrics: EngineMetrics;
  /** Told of each event that this node has accepted or signed, but not of imported ones. */
  onAccepted(relay: Relay, event: NostrEvent): void;
  /** Erases an uploaded file, whoever uploaded it. */
  removeBlob(relay: Relay, hash: string): Promise<unknown>;
}

export type Outcome = CommitResult["outcome"];

/** A conflict means that another node got its change in, so this many are a fault. */
const MAX_ATTEMPTS = 50;

export async function loadState(store: RelayStore, signatures: Signatures, known?: RelayState) {
  const stored = await store.load();
  if (!stored) return undefined;
  const { config, version, lastSeq } = stored;
  const isSameKey = known?.config.secret === config.secret;
  const self = isSameKey ? known.self : await signatures.publicKey(config.secret);
  const records = withChanges(emptyRecords(), stored.records);
  return { state: { config, self, version, records } satisfies RelayState, lastSeq };
}

/** One relay while it is in memory: its state, its listeners, and the ways to change it. */
export class Relay {
  readonly key: number;
  readonly id: string;
  readonly live: LiveFeed;
  /** Deleted, or dropped from memory. */
  isRetired = false;
  requests = 0;
  lastUsed: number;
  #state: RelayState;
  readonly #turns = new Turns();

  constructor(
    identity: RelayIdentity,
    readonly store: RelayStore,
    loaded: { state: RelayState; lastSeq: number },
    readonly services: RelayServices,
  ) {
    this.key = identity.key;
    this.id = identity.id;
    this.#state = loaded.state;
    this.lastUsed = services.clock.seconds();
    this.live = new LiveFeed(this, loaded.lastSeq);
  }

  get state(): RelayState {
    return this.#state;
  }

  /** Stores events that change no state. */
  commit(commit: Omit<Commit, "state">, source: "client" | "import" = "client"): Promise<Outcome> {
    return this.#commit(commit, undefined, source);
  }

  async broadcast(event: NostrEvent): Promise<void> {
    await this.store.broadcast(event);
    this.live.announce(this.#state.version, [{ event }]);
    this.services.onAccepted(this, event);
  }

  /** Runs a rule on the latest state and commits its plan, with all that the relay must sign. */
  change<Planned extends Plan>(rule: Rule<Planned>): Promise<{ plan: Planned; outcome: Outcome }> {
    return this.#inTurn(rule, "changes");
  }

  /** Signs the lists that do not match the state, as after a new config's first load. */
  async checkLists(): Promise<void> {
    await this.#inTurn(() => ({}), "everything");
  }

  /** Signs a replaceable event, later than its last version, unless it would say the same. */
  async publishList(list: WantedList): Promise<void> {
    await this.change((state, now) => {
      const { templates, changes, erase } = publishLists(state, [list], now);
      return { announce: templates, changes, erase };
    });
  }

  /** Catches up with what other nodes have changed. */
  async reload(): Promise<void> {
    const loaded = await loadState(this.store, this.services.signatures, this.#state);
    if (loaded) this.#adopt(loaded.state);
    else this.retire();
  }

  /** For a caller whose last request may have gone to another node, ahead of the news of it. */
  async catchUp(): Promise<void> {
    if ((await this.store.version()) !== this.#state.version) await this.reload();
  }

  /** Keeps it in memory while an HTTP request is answered. */
  holdUntilClosed(response: ServerResponse): void {
    if (response.closed) return;
    this.requests += 1;
    response.once("close", () => {
      this.requests -= 1;
    });
  }

  retire(): void {
    this.isRetired = true;
    for (const listener of this.live.listeners) listener.review();
  }

  #adopt(state: RelayState) {
    if (state.version <= this.#state.version) return;
    this.#state = state;
    for (const listener of this.live.listeners) listener.review();
  }

  #inTurn<Planned extends Plan>(rule: Rule<Planned>, scope: "changes" | "everything") {
    return this.#turns.take("state", async () => {
      for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        const result = await this.#attempt(rule, scope);
        if (result.outcome !== "conflict") return result;
        await this.reload();
      }
      throw new Error("the relay's state kept changing");
    });
  }

  async #attempt<Planned extends Plan>(rule: Rule<Planned>, scope: "changes" | "everything") {
    const { clock, signatures } = this.services;
    const before = this.#state;
    const now = clock.seconds();
    const plan = rule(before, now);
    const { event, maxBytes, tombstones, config } = plan;
    let after = afterPlan(before, plan);
    if (after.config.secret !== before.config.secret) {
      after = { ...after, self: await signatures.publicKey(after.config.secret) };
    }
    const signed = signedState(scope === "changes" ? before : undefined, after, now, event);
    const changes = [...(plan.changes ?? []), ...signed.changes];
    const erase = [...(plan.erase ?? []), ...signed.erase];
    const templates = [...(plan.announce ?? []), ...signed.templates];
    const isEmpty = !event && !config && changes.length + erase.length + templates.length === 0;
    if (isEmpty) return { plan, outcome: "done" as const };

    const derived = await signatures.sign(after.config.secret, templates);
    const state = { version: before.version, changes, config };
    const next = { ...afterPlan(after, signed), version: before.version + 1 };
    const maxNoticeBytes = (after.config.limits.storage_bytes ?? Infinity) + LIMITS.reserveBytes;
    const commit = { now, event, maxBytes, maxNoticeBytes, erase, tombstones, derived, state };
    return { plan, outcome: await this.#commit(commit, next, "client") };
  }

  async #commit(commit: Commit, next: RelayState | undefined, source: "client" | "import") {
    this.lastUsed = commit.now;
    const result = await this.store.commit(commit);
    if (result.outcome === "gone") {
      this.retire();
      throw new Refusal("blocked", "this relay no longer exists");
    }
    if (result.outcome !== "done") return result.outcome;
    if (next) this.#adopt(next);
    const written = [commit.event, ...(commit.derived ?? [])];
    const events = result.stored.flatMap(({ seq, id }) => {
      const event = written.find((candidate) => candidate?.id === id);
      return event ? { seq, event } : [];
    });
    this.live.announce(result.version, events);
    if (source === "client") {
      for (const { event } of events) this.services.onAccepted(this, event);
    }
    return result.outcome;
  }
}
