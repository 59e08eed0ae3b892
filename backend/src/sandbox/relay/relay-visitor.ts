import { randomUUID } from "node:crypto";
import type { NostrEvent } from "nostr-tools/core";
import type { Filter } from "nostr-tools/filter";
import { ClientAuth } from "nostr-tools/kinds";
import type { WebSocket } from "ws";
import { z } from "zod";
import type { Clock } from "../../nostr/clock.ts";
import { isRecord, parseEvent, tagValue } from "../../nostr/event.ts";
import { foreignJson } from "../../nostr/relay-client/foreign-text.ts";
import type { Verifier } from "../../nostr/verifier.ts";
import type { EventHub } from "./event-hub.ts";

export interface VisitorOptions {
  verifier: Verifier;
  /** The wall clock, which is what clients sign with. */
  clock: Clock;
  /** Serves only those who answer NIP-42's challenge, as many DM relays do. */
  requireAuth?: boolean;
}

const MAX_SUBSCRIPTIONS = 100;
const MAX_UNSENT_BYTES = 16 * 1024 * 1024;
const AUTH_WINDOW_SECONDS = 600;
const AUTH_REQUIRED = "auth-required: this relay serves only those who sign in";

const strings = z.array(z.string());
const whole = z.int().nonnegative();
const knownFields = z
  .object({ ids: strings, authors: strings, kinds: z.array(whole) })
  .extend({ since: whole, until: whole, limit: whole })
  .partial();

function isFilter(value: unknown): value is Filter {
  if (!isRecord(value) || !knownFields.safeParse(value).success) return false;
  const tags = Object.entries(value).filter(([name]) => name.startsWith("#"));
  return tags.every(([, values]) => strings.safeParse(values).success);
}

/** NIP-01 and NIP-42 on one socket. */
export class RelayVisitor {
  readonly #challenge = randomUUID();
  readonly #subscriptions = new Map<string, () => void>();
  #admitted: boolean;

  constructor(
    private readonly socket: WebSocket,
    private readonly hub: EventHub,
    private readonly options: VisitorOptions,
  ) {
    this.#admitted = !options.requireAuth;
  }

  serve(): void {
    this.socket.on("message", (data) => {
      if (this.socket.readyState === this.socket.OPEN) this.#receive(foreignJson(data.toString()));
    });
    this.socket.on("error", () => this.socket.terminate());
    this.socket.once("close", () => {
      for (const end of this.#subscriptions.values()) end();
    });
    this.#send("AUTH", this.#challenge);
  }

  #send(...message: unknown[]): void {
    if (this.socket.bufferedAmount > MAX_UNSENT_BYTES) this.socket.terminate();
    else this.socket.send(JSON.stringify(message));
  }

  #receive(message: unknown): void {
    const [verb, subject, ...rest]: unknown[] = Array.isArray(message) ? message : [];
    if (verb === "EVENT" || verb === "AUTH") this.#takeEvent(verb, subject);
    else if (verb === "REQ" && typeof subject === "string") this.#subscribe(subject, rest);
    else if (verb === "CLOSE" && typeof subject === "string") this.#unsubscribe(subject);
    else this.#send("NOTICE", "invalid: this relay takes EVENT, REQ, CLOSE and AUTH");
  }

  #takeEvent(verb: "EVENT" | "AUTH", value: unknown): void {
    const event = parseEvent(value);
    if (typeof event === "string") this.#send("NOTICE", `invalid: ${event}`);
    else if (!this.options.verifier.verify(event)) {
      this.#send("OK", event.id, false, "invalid: the id or the signature is wrong");
    } else {
      this.#send("OK", event.id, ...(verb === "AUTH" ? this.#admit(event) : this.#publish(event)));
    }
  }

  #admit(event: NostrEvent): [boolean, string] {
    const age = Math.abs(this.options.clock.seconds() - event.created_at);
    const answers = event.kind === ClientAuth && tagValue(event, "challenge") === this.#challenge;
    if (!answers || !tagValue(event, "relay") || age > AUTH_WINDOW_SECONDS) {
      return [false, "invalid: that does not answer the challenge"];
    }
    this.#admitted = true;
    return [true, ""];
  }

  #publish(event: NostrEvent): [boolean, string] {
    if (!this.#admitted) return [false, AUTH_REQUIRED];
    if (event.kind === ClientAuth) return [false, "invalid: send this kind with AUTH"];
    if (Number(tagValue(event, "expiration")) < this.options.clock.seconds()) {
      return [false, "invalid: the event has expired"];
    }
    try {
      return [true, this.hub.publish(event) ? "" : "duplicate: already have this event"];
    } catch {
      return [false, "error: the event could not be stored"];
    }
  }

  #subscribe(id: string, filters: unknown[]): void {
    this.#unsubscribe(id);
    if (!this.#admitted) this.#send("CLOSED", id, AUTH_REQUIRED);
    else if (!filters.every(isFilter)) this.#send("CLOSED", id, "invalid: malformed filter");
    else if (this.#subscriptions.size >= MAX_SUBSCRIPTIONS) {
      this.#send("CLOSED", id, "rate-limited: too many subscriptions");
    } else {
      const deliver = (event: NostrEvent) => this.#send("EVENT", id, event);
      for (const event of this.hub.stored(filters)) deliver(event);
      this.#send("EOSE", id);
      this.#subscriptions.set(id, this.hub.listen(filters, deliver));
    }
  }

  #unsubscribe(id: string): void {
    this.#subscriptions.get(id)?.();
    this.#subscriptions.delete(id);
  }
}
