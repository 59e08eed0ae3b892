import type { NostrEvent } from "nostr-tools/core";
import type { WritePolicy } from "./access/write-policies.ts";
import type { RelayInformation } from "./http/relay-information.ts";
import type { RelayApp, Visit } from "./http/visit.ts";
import type { RelayConfig } from "./relays/config.ts";
import type { Relay } from "./relays/relay.ts";

/** A part that plugs into every relay, such as media or push. It checks the config for itself. */
export interface Feature {
  routes?(app: RelayApp): void;
  /** Run in order, after the signature check and the engine's own policies. */
  policies?: WritePolicy[];
  /** Called once for each event, on the node that accepted or signed it. Must not wait. */
  onAccepted?(relay: Relay, event: NostrEvent): void;
  /** Adds to the NIP-11 document. */
  describe?(document: RelayInformation, visit: Visit): void;
  /** Erases what a deleted relay has outside the store, before the store forgets it. */
  purge?(relay: { key: number; config: RelayConfig }): Promise<void>;
  /** Runs before the engine listens. */
  start?(): Promise<void>;
  close?(): Promise<void>;
}
