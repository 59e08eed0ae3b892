import { createHash } from "node:crypto";
import { sql } from "drizzle-orm";
import { readFact, writeFact } from "../db/facts.ts";
import { type RelayRecords, SYNC_RELAY } from "../relays/relay-records.ts";
import { relays } from "../relays/tables.ts";

/** Syncs every relay again if the settings that go into all of them differ from last time. */
export function followDeployment({ db, queue }: RelayRecords, settings: unknown): void {
  const digest = createHash("sha256").update(JSON.stringify(settings)).digest("hex");
  if (readFact(db, "deployment_digest") === digest) return;
  db.transaction(() => {
    const stale = db
      .update(relays)
      .set({ synced: false, revision: sql`${relays.revision} + 1` })
      .returning({ id: relays.id })
      .all();
    for (const { id } of stale) queue.enqueue(SYNC_RELAY, id);
    writeFact(db, "deployment_digest", digest);
  });
}
