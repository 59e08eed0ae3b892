import type { NostrEvent } from "nostr-tools/core";
import type { Filter } from "nostr-tools/filter";
import type { Clock } from "../../nostr/clock.ts";
import { within } from "../../nostr/outbound/deadline.ts";
import type { Dialler } from "../../nostr/outbound/dialler.ts";
import { OutboundError } from "../../nostr/outbound/outbound-error.ts";
import {
  connectRelay,
  type Published,
  type RelayConnection,
} from "../../nostr/relay-client/relay-connection.ts";
import type { Signer } from "../../nostr/signers/signer.ts";
import type { Verifier } from "../../nostr/verifier.ts";

export interface RelayLists {
  /** Where the robot publishes: its kind 10002. */
  outbox: string[];
  /** Where it looks for other people's relay lists. */
  indexers: string[];
  /** Where it can be written to: its kind 10050. */
  messaging: string[];
}

interface Options {
  lists: RelayLists;
  diallers: { users: Dialler; operator: Dialler };
  signer: Signer;
  verifier: Verifier;
  /** The wall clock. */
  clock: Clock;
  timeoutMs: number;
}

/** The robot's visits to relays. A relay that the operator named may be on a private network. */
export class RobotRelays {
  readonly lists: RelayLists;
  /** Every relay in the lists. */
  readonly own: string[];

  constructor(private readonly options: Options) {
    this.lists = options.lists;
    this.own = [...new Set(Object.values(options.lists).flat())];
  }

  /** Those of `urls` that the outbound guard does not forbid. */
  async permitted(urls: string[]): Promise<string[]> {
    const checks = urls.map((url) => within(this.options.timeoutMs, this.#dialler(url).check(url)));
    const errors = await Promise.all(checks);
    return urls.filter((_url, index) => errors[index]?.reason !== "refused");
  }

  /** What the relays hold, and how many of them answered in full. */
  async query(urls: string[], filter: Filter) {
    const answers = await Promise.all(
      urls.map((url) => this.#visit(url, (relay) => relay.query([filter], this.options.timeoutMs))),
    );
    const reached = answers.filter((answer) => typeof answer !== "string");
    return {
      events: reached.flatMap(({ events }) => events),
      answered: reached.filter(({ complete }) => complete).length,
    };
  }

  /** Sends events in order, and reports on each as soon as the relay has. */
  async publish(
    url: string,
    events: NostrEvent[],
    report: (event: NostrEvent, result: Published) => void,
  ): Promise<void> {
    if (events.length === 0) return;
    const failure = await this.#visit(url, async (relay) => {
      for (const event of events) {
        const { status, message } = await relay.publish(event, this.options.timeoutMs);
        report(event, { status, message: `${new URL(url).host}: ${message}` });
        // The rest then fail at once, instead of each waiting its turn.
        if (status === "unanswered") relay.close();
      }
    });
    if (typeof failure !== "string") return;
    for (const event of events) report(event, { status: "unanswered", message: failure });
  }

  #dialler(url: string): Dialler {
    const { users, operator } = this.options.diallers;
    return this.own.includes(url) ? operator : users;
  }

  /** What `task` gives, or why the relay could not be reached. */
  async #visit<T>(url: string, task: (relay: RelayConnection) => Promise<T>): Promise<T | string> {
    const options = { ...this.options, dialler: this.#dialler(url) };
    let relay: RelayConnection | undefined;
    try {
      relay = await connectRelay(url, options, options.timeoutMs);
      return await task(relay);
    } catch (error) {
      if (error instanceof OutboundError) return error.message;
      throw error;
    } finally {
      relay?.close();
    }
  }
}
