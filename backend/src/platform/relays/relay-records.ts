import type { ActivityType } from "@moorage/spec/activity";
import { and, eq, sql } from "drizzle-orm";
import type { Clock } from "../../nostr/clock.ts";
import { recordActivity } from "../activity/activity-log.ts";
import { ownerOf } from "../api/access.ts";
import { ApiError } from "../api/api-error.ts";
import type { Database } from "../db/open-database.ts";
import { prepared } from "../db/prepared.ts";
import type { JobQueue } from "../jobs/job-queue.ts";
import { type RelayRow, relays } from "./tables.ts";

export const SYNC_RELAY = "sync-relay";

export interface RelayRecords {
  db: Database;
  clock: Clock;
  queue: JobQueue;
}

const byId = prepared((db) =>
  db
    .select()
    .from(relays)
    .where(eq(relays.id, sql.placeholder("id")))
    .prepare(),
);

export function findRelay(db: Database, id: string): RelayRow | undefined {
  return byId(db).get({ id });
}

export function requireRelay(db: Database, id: string): RelayRow {
  const relay = findRelay(db, id);
  if (!relay) throw new ApiError("not-found", "There is no relay with that id.");
  return relay;
}

export function findBySubdomain(db: Database, subdomain: string): RelayRow | undefined {
  return db.select().from(relays).where(eq(relays.subdomain, subdomain)).get();
}

export function findByVerifiedDomain(db: Database, domain: string): RelayRow | undefined {
  // A literal, since SQLite uses a partial index only for a condition that it can see.
  const isVerified = sql`${relays.custom_domain_verified} = 1`;
  return db
    .select()
    .from(relays)
    .where(and(eq(relays.custom_domain, domain), isVerified))
    .get();
}

export function relayOwner(db: Database) {
  return ownerOf("relay", (id) => findRelay(db, id));
}

/** Writes the wanted state, its activity row and the sync job in one transaction. */
export function changeRelay(
  records: RelayRecords,
  relay: RelayRow,
  changes: Partial<RelayRow>,
  cause: { type: ActivityType; actor: string | null },
): RelayRow {
  const { db, queue } = records;
  return db.transaction(() => {
    recordActivity(records, cause.type, relay, cause.actor);
    queue.enqueue(SYNC_RELAY, relay.id);
    return db
      .update(relays)
      .set({ ...changes, synced: false, revision: sql`${relays.revision} + 1` })
      .where(eq(relays.id, relay.id))
      .returning()
      .get();
  });
}
