import { canSee } from "../access/read-rule.ts";
import type { Client } from "./client.ts";
import type { Filter } from "./filter.ts";
import type { Piece } from "./frames.ts";
import type { LiveEvent } from "./live-event.ts";

const CLOSING = Buffer.from("]");

/** A REQ. It listens from the start and holds what comes until its history has been sent. */
export class Subscription {
  isOpen = true;
  readonly #opening: Buffer;
  readonly #removals: (() => void)[];
  #held: LiveEvent[] | undefined = [];
  /** The seqs that history has sent and the live feed has yet to offer. */
  #sentEarly: Set<number> | undefined;

  constructor(
    readonly client: Client,
    readonly id: string,
    readonly filters: Filter[],
  ) {
    this.#opening = Buffer.from(`["EVENT",${JSON.stringify(id)},`);
    const index = client.relay.live.subscriptions;
    this.#removals = filters.map(({ selector }) => index.add(this, selector));
    client.subscriptions.set(id, this);
  }

  sendEvent(json: Piece): void {
    this.client.outbox.send(this.#opening, json, CLOSING);
  }

  offer(live: LiveEvent): void {
    const { view, outbox } = this.client;
    if (!this.isOpen || !canSee(view, live.facts)) return;
    if (this.#held) {
      this.#held.push(live);
      outbox.heldBytes += live.json(true).length;
      outbox.enforceLimit();
    } else if (live.seq === undefined || !this.#sentEarly?.delete(live.seq)) {
      this.sendEvent(live.json(view.withSignatures));
    }
  }

  /** Ends the history, of which `sent` has the seqs, with NIP-67's hint if there is one. */
  goLive(sent: Set<number>, hint: "finish" | "more" | undefined): void {
    if (!this.isOpen) return;
    if (hint) this.client.send("EOSE", this.id, [hint]);
    else this.client.send("EOSE", this.id);
    for (const live of this.#takeHeld()) {
      if (live.seq === undefined || !sent.has(live.seq)) this.offer(live);
    }
    const { deliveredSeq } = this.client.relay.live;
    const early = [...sent].filter((seq) => seq > deliveredSeq);
    if (early.length > 0) this.#sentEarly = new Set(early);
  }

  /** With a reason, the client is told. */
  end(reason?: string): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.#takeHeld();
    for (const remove of this.#removals) remove();
    this.client.subscriptions.delete(this.id);
    this.client.backlog.delete(this);
    if (reason) this.client.send("CLOSED", this.id, reason);
  }

  #takeHeld(): LiveEvent[] {
    const held = this.#held ?? [];
    this.#held = undefined;
    for (const live of held) this.client.outbox.heldBytes -= live.json(true).length;
    return held;
  }
}
