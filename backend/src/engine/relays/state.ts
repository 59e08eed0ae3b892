import type { RelayConfig } from "./config.ts";
import type { Records } from "./records.ts";

/** Everything that a relay's rules look at. It is never edited: a change makes a new one. */
export interface RelayState {
  readonly config: RelayConfig;
  /** The relay's own public key. */
  readonly self: string;
  readonly version: number;
  readonly records: Records;
}
