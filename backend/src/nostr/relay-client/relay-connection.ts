import type { NostrEvent } from "nostr-tools/core";
import { type Filter, matchFilters } from "nostr-tools/filter";
import type { WebSocket } from "ws";
import { within } from "../outbound/deadline.ts";
import type { Dialler } from "../outbound/dialler.ts";
import { TokenBucket } from "../token-bucket.ts";
import type { Verifier } from "../verifier.ts";
import { type AuthOptions, RelayAuth } from "./relay-auth.ts";
import { parseRelayMessage, type RelayMessage } from "./relay-message.ts";
import { Waiters } from "./waiters.ts";

export interface RelayClientOptions extends AuthOptions {
  dialler: Dialler;
  verifier: Verifier;
}

export interface Published {
  /** `unanswered`: the relay may or may not have the event. */
  status: "accepted" | "rejected" | "unanswered";
  message: string;
}

export interface Listener {
  /** Gets only events that match the filters and carry a valid signature. */
  onEvent(event: NostrEvent): void;
  onEose?(): void;
  /** The relay ended the subscription, or the connection is gone. */
  onClosed?(message: string): void;
}

const MAX_MESSAGE_BYTES = 512 * 1024;
const MAX_QUERY_EVENTS = 100;
const AUTH_TIMEOUT_MS = 10_000;
/** Far above what any query or wallet needs. A relay that sends more is dropped. */
const MESSAGE_RATE = { burst: 2000, perSecond: 1000 };
const JUNK_RATE = { burst: 200, perSecond: 5 };
const CHARACTERS_PER_TOKEN = 8192;
const GONE = "the connection was closed";

export class RelayConnection {
  readonly #subscriptions = new Map<string, Listener & { filters: Filter[]; retried?: boolean }>();
  readonly #oks = new Waiters<Published>();
  readonly #auth: RelayAuth;
  #serial = 0;

  constructor(
    url: string,
    private readonly socket: WebSocket,
    private readonly options: RelayClientOptions,
  ) {
    this.#auth = new RelayAuth(url, options, async (event) => {
      const { status } = await this.#submit("AUTH", event, AUTH_TIMEOUT_MS);
      return status === "accepted";
    });
    const messages = new TokenBucket(MESSAGE_RATE, options.clock);
    const junk = new TokenBucket(JUNK_RATE, options.clock);
    socket.on("message", (data) => {
      if (!this.isOpen) return;
      const text = data.toString();
      const message = parseRelayMessage(text);
      const wanted = message !== undefined && this.#receive(message);
      if (!(wanted ? messages : junk).take(1 + text.length / CHARACTERS_PER_TOKEN)) this.close();
    });
    socket.on("ping", () => junk.take() || this.close());
    socket.once("close", () => this.close());
    socket.resume();
  }

  get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  async publish(event: NostrEvent, timeoutMs: number): Promise<Published> {
    const attempt = async () => {
      const first = await this.#submit("EVENT", event, timeoutMs);
      const again = first.status === "rejected" && (await this.#auth.overcome(first.message));
      return again ? this.#submit("EVENT", event, timeoutMs) : first;
    };
    return (await within(timeoutMs, attempt())) ?? this.#unanswered();
  }

  /** Returns the function that ends the subscription. */
  subscribe(filters: Filter[], listener: Listener): () => void {
    const id = `s${this.#serial++}`;
    this.#subscriptions.set(id, { ...listener, filters });
    if (this.isOpen) this.#send(["REQ", id, ...filters]);
    else queueMicrotask(() => this.#end(id, GONE));
    return () => {
      if (this.#subscriptions.delete(id)) this.#send(["CLOSE", id]);
    };
  }

  /** Stored events. It is `complete` if the relay said that it has no more. */
  async query(filters: Filter[], timeoutMs: number) {
    const events = new Map<string, NostrEvent>();
    let unsubscribe = () => {};
    const ended = new Promise<boolean>((resolve) => {
      unsubscribe = this.subscribe(filters, {
        onEvent: (event) => events.set(event.id, event).size >= MAX_QUERY_EVENTS && resolve(false),
        onEose: () => resolve(true),
        onClosed: () => resolve(false),
      });
    });
    const complete = (await within(timeoutMs, ended)) ?? false;
    unsubscribe();
    return { events: [...events.values()], complete };
  }

  close(): void {
    this.socket.terminate();
    this.#oks.abandon();
    this.#auth.abandon();
    for (const id of this.#subscriptions.keys()) this.#end(id, GONE);
  }

  #send(message: unknown[]): void {
    if (this.isOpen) this.socket.send(JSON.stringify(message));
  }

  #unanswered(): Published {
    return { status: "unanswered", message: this.isOpen ? "it did not answer in time" : GONE };
  }

  async #submit(verb: "EVENT" | "AUTH", event: NostrEvent, timeoutMs: number): Promise<Published> {
    if (!this.isOpen) return this.#unanswered();
    this.#send([verb, event]);
    return (await this.#oks.wait(event.id, timeoutMs)) ?? this.#unanswered();
  }

  /** Whether it was something that we asked for. */
  #receive(message: RelayMessage): boolean {
    if (message.type === "AUTH") {
      this.#auth.challenge(message.challenge);
      return false;
    }
    if (message.type === "OK") {
      const held = message.accepted || message.message.startsWith("duplicate:");
      const status = held ? "accepted" : "rejected";
      return this.#oks.resolve(message.eventId, { status, message: message.message });
    }
    const subscription = this.#subscriptions.get(message.subscription);
    // Some relays confirm a CLOSE, and events may still have been on their way.
    if (!subscription) return Number(message.subscription.slice(1)) < this.#serial;
    if (message.type === "EOSE") subscription.onEose?.();
    else if (message.type === "CLOSED") void this.#refused(message.subscription, message.message);
    else {
      const { event } = message;
      if (!matchFilters(subscription.filters, event)) return false;
      if (!this.options.verifier.verify(event)) return false;
      subscription.onEvent(event);
    }
    return true;
  }

  async #refused(id: string, message: string): Promise<void> {
    const subscription = this.#subscriptions.get(id);
    if (!subscription || subscription.retried) return this.#end(id, message);
    subscription.retried = true;
    if (!(await this.#auth.overcome(message))) this.#end(id, message);
    else if (this.#subscriptions.has(id)) this.#send(["REQ", id, ...subscription.filters]);
  }

  #end(id: string, message: string): void {
    const subscription = this.#subscriptions.get(id);
    this.#subscriptions.delete(id);
    subscription?.onClosed?.(message);
  }
}

/** Throws an `OutboundError` if the relay cannot or may not be reached. */
export async function connectRelay(url: string, options: RelayClientOptions, timeoutMs: number) {
  const socket = await options.dialler.socket(url, { timeoutMs, maxBytes: MAX_MESSAGE_BYTES });
  return new RelayConnection(url, socket, options);
}
