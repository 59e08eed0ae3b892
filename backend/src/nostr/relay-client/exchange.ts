import type { NostrEvent } from "nostr-tools/core";
import type { Filter } from "nostr-tools/filter";
import { unlessAborted, within } from "../outbound/deadline.ts";
import type { RelayConnection } from "./relay-connection.ts";
import type { RelayPool } from "./relay-pool.ts";

export interface Call<T> {
  request: NostrEvent;
  replies: Filter;
  /** The answer in an event, or undefined to keep waiting. Must not throw. */
  read(event: NostrEvent): T | undefined;
}

export type Exchanged<T> =
  | { status: "answered"; answer: T }
  /** A relay may have passed the request on. */
  | { status: "unanswered" }
  | { status: "unsent"; message: string };

/** Replies are ephemeral, so we listen before asking; but not every relay sends EOSE. */
const EOSE_WAIT_MS = 2000;

function listen(relay: RelayConnection, filter: Filter, onEvent: (event: NostrEvent) => void) {
  let onEose = () => {};
  let unsubscribe = () => {};
  const ready = new Promise<true>((resolve) => {
    onEose = () => resolve(true);
  });
  const closed = new Promise<string>((onClosed) => {
    unsubscribe = relay.subscribe([filter], { onEvent, onEose, onClosed });
  });
  return { ready, closed, unsubscribe };
}

class Exchange<T> {
  /** Relays that were given the request and did not turn it down. */
  readonly carriers = new Set<string>();
  readonly failures: string[] = [];

  constructor(
    private readonly pool: RelayPool,
    private readonly call: Call<T>,
    private readonly over: AbortSignal,
    private readonly onEvent: (event: NostrEvent) => void,
  ) {}

  /** Ends when no answer can come through this relay any more. */
  async through(url: string): Promise<void> {
    const relay = await this.pool.connect(url);
    if (typeof relay === "string") return void this.failures.push(relay);
    const { ready, closed, unsubscribe } = listen(relay, this.call.replies, this.onEvent);
    try {
      const listening = await within(EOSE_WAIT_MS, Promise.race([ready, closed]));
      if (typeof listening === "string") return this.#turnedDown(url, listening);
      if (this.over.aborted) return;
      this.carriers.add(url);
      const { status, message } = await relay.publish(
        this.call.request,
        this.pool.options.timeoutMs,
      );
      // Neither EOSE nor OK: the connection has died unnoticed, and must not be used again.
      if (status === "unanswered" && !listening) relay.close();
      // After `error:` a relay may have passed the event on all the same.
      if (status === "rejected" && !message.startsWith("error")) {
        return this.#turnedDown(url, message);
      }
      await unlessAborted(closed, this.over);
    } finally {
      unsubscribe();
    }
  }

  #turnedDown(url: string, message: string): void {
    this.carriers.delete(url);
    this.failures.push(`${new URL(url).host} did not take the request (${message})`);
  }
}

/**
 * Sends a request through every relay that can be reached, and takes the first answer. It gives
 * up when the signal fires, and nothing more is sent once it has reported `unsent`.
 */
export async function exchange<T>(
  pool: RelayPool,
  call: Call<T>,
  signal: AbortSignal,
): Promise<Exchanged<T>> {
  const over = new AbortController();
  let answer: T | undefined;
  const attempt = new Exchange(pool, call, over.signal, (event) => {
    answer ??= call.read(event);
    if (answer !== undefined) over.abort();
  });
  if (!signal.aborted) {
    const everyRelay = Promise.all(pool.urls.map((url) => attempt.through(url)));
    await unlessAborted(unlessAborted(everyRelay, over.signal), signal);
  }
  over.abort();
  if (answer !== undefined) return { status: "answered", answer };
  if (attempt.carriers.size > 0) return { status: "unanswered" };
  return { status: "unsent", message: attempt.failures.join("; ") || "no relay answered in time" };
}
