import { randomBytes } from "node:crypto";
import type { Duplex } from "node:stream";
import type { WebSocket } from "ws";
import { closedReason } from "../access/door.ts";
import type { RateLimits } from "../access/rate-limits.ts";
import { readRefusal, type View, viewOf } from "../access/read-rule.ts";
import type { WritePolicy } from "../access/write-policies.ts";
import type { Visit } from "../http/visit.ts";
import type { Relay } from "../relays/relay.ts";
import type { RelayState } from "../relays/state.ts";
import type { IdList } from "../store/store.ts";
import type { Order } from "./filter.ts";
import { Inbox } from "./inbox.ts";
import { Outbox } from "./outbox.ts";
import type { Subscription } from "./subscription.ts";

export interface SocketRules {
  rates: RateLimits;
  /** Those that run after the signature check. */
  policies: WritePolicy[];
}

/** One WebSocket connection to one relay. */
export class Client {
  readonly relay: Relay;
  readonly inbox: Inbox;
  readonly outbox: Outbox;
  readonly challenge = randomBytes(16).toString("hex");
  readonly subscriptions = new Map<string, Subscription>();
  /** NIP-77 sessions, each with the view under which its events were listed. */
  readonly syncs = new Map<string, { items: IdList; view: View }>();
  /** Subscriptions whose history is still to be sent, which happens one at a time. */
  readonly backlog = new Set<Subscription>();
  isSendingHistory = false;
  readonly allowance: { take(): boolean };
  #keys: string[] = [];
  #seen: { state: RelayState; view: View } | undefined;

  constructor(
    webSocket: WebSocket,
    stream: Duplex,
    readonly visit: Visit,
    readonly rules: SocketRules,
    /** From `?algo=` on the URL. */
    readonly order: Order,
  ) {
    this.relay = visit.relay;
    this.inbox = new Inbox(webSocket);
    this.outbox = new Outbox(webSocket, stream);
    this.allowance = rules.rates.forConnection();
  }

  /** The keys that it has authenticated as. */
  get keys(): string[] {
    return this.#keys;
  }

  /** The same object until the keys or the relay's state change. */
  get view(): View {
    const { state } = this.relay;
    if (this.#seen?.state !== state) this.#seen = { state, view: viewOf(state, this.#keys) };
    return this.#seen.view;
  }

  addKey(pubkey: string): void {
    if (this.#keys.includes(pubkey)) return;
    this.#keys = [...this.#keys, pubkey];
    this.#seen = undefined;
    this.review();
  }

  send(...message: unknown[]): void {
    this.outbox.send(JSON.stringify(message));
  }

  refuse(form: "CLOSED" | "NEG-ERR", id: string, reason: string, ...details: unknown[]): void {
    this.relay.services.metrics.refused(reason);
    this.send(form, id, reason, ...details);
  }

  /** Applies the relay's present state to what is already open. */
  review() {
    const closed = closedReason(this.relay, this.visit.address);
    if (closed) return this.drop(1008, `blocked: ${closed}`);
    if (this.subscriptions.size + this.syncs.size === 0) return;
    const refusal = readRefusal(this.relay.state, this.#keys);
    if (refusal) this.endSubscriptions(refusal);
  }

  endSubscriptions(reason: string): void {
    for (const subscription of this.subscriptions.values()) subscription.end(reason);
    for (const id of this.syncs.keys()) this.send("NEG-ERR", id, reason);
    this.syncs.clear();
  }

  drop(code: number, reason: string): void {
    this.send("NOTICE", reason);
    this.outbox.close(code, reason);
    this.release();
  }

  release(): void {
    for (const subscription of this.subscriptions.values()) subscription.end();
    this.syncs.clear();
    this.relay.live.listeners.delete(this);
  }

  /** Logs an unexpected error, and gives the reason to send in its place. */
  explain(err: unknown): string {
    this.relay.services.log.error({ err, relay: this.relay.id }, "could not answer a message");
    return "error: the relay could not do that just now";
  }
}
