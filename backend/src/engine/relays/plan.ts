import type { EventTemplate } from "nostr-tools/core";
import type { Commit } from "../store/store.ts";
import type { RelayConfig } from "./config.ts";
import { type Change, withChanges } from "./records.ts";
import type { RelayState } from "./state.ts";

/** What a rule wants done. The relay-signed lists that follow from it are worked out later. */
export interface Plan extends Pick<Commit, "event" | "maxBytes" | "erase" | "tombstones"> {
  changes?: Change[];
  config?: RelayConfig;
  /** Events for the relay to sign and store. */
  announce?: EventTemplate[];
}

/** Pure, since it runs again when another node got there first. Throws a `Refusal` to say no. */
export type Rule<Planned extends Plan = Plan> = (state: RelayState, now: number) => Planned;

export function afterPlan(state: RelayState, { changes = [], config }: Plan): RelayState {
  return { ...state, config: config ?? state.config, records: withChanges(state.records, changes) };
}
