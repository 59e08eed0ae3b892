import type { Notice } from "@moorage/spec/notice";
import { GiftWrap } from "nostr-tools/kinds";
import type { Rig } from "../rig/rig.ts";
import type { Payer } from "./payer.ts";
import type { Workload } from "./workload.ts";

/** The robot's DMs to the payers: exactly one for each notice. */
export class Messages implements Workload {
  readonly pauseMillis = 1000;
  readonly #received = new Map<string, number>();
  acknowledged = 0;

  constructor(
    rig: Rig,
    private readonly payers: Payer[],
  ) {
    rig.farEnds.messages.listen([{ kinds: [GiftWrap] }], ({ tags }) => {
      const reader = tags[0]?.[1] ?? "";
      this.#received.set(reader, (this.#received.get(reader) ?? 0) + 1);
      this.acknowledged += 1;
    });
  }

  /** Paying is what causes them. */
  async step(): Promise<void> {}

  async audit(): Promise<string[]> {
    const faults: string[] = [];
    for (const { caller, customer } of this.payers) {
      const notices = await caller.own<Notice>("notices");
      const thanks = notices.filter(({ type }) => type === "paid").length;
      const received = this.#received.get(caller.key.pubkey) ?? 0;
      if (thanks !== 1) faults.push(`${customer} was thanked ${thanks} times`);
      if (received === notices.length) continue;
      faults.push(`${customer} got ${received} DMs for ${notices.length} notices`);
    }
    return faults;
  }
}
