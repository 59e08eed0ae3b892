import { setTimeout as sleep } from "node:timers/promises";
import type { Database } from "../db/open-database.ts";
import { findRelay } from "../relays/relay-records.ts";
import type { RelayRow } from "../relays/tables.ts";

const LOOKS = 200;
const PAUSE_MS = 10;

/**
 * Gives a sync under way up to two seconds, so that a relay made or upgraded a moment ago
 * answers as its owner expects. Resolves to the relay's id either way.
 */
export async function whenSynced(db: Database, relay: RelayRow): Promise<string> {
  let latest: RelayRow | undefined = relay;
  for (let look = 0; look < LOOKS && latest && !latest.synced && !latest.sync_error; look++) {
    await sleep(PAUSE_MS);
    latest = findRelay(db, relay.id);
  }
  return relay.id;
}
