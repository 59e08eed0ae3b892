import { sql } from "drizzle-orm";
import type { Database } from "../../db/open-database.ts";
import { collectionCounts } from "../tables.ts";

export type CollectionCount = typeof collectionCounts.$inferSelect;

export function countCollection(
  db: Database,
  method: CollectionCount["method"],
  outcome: CollectionCount["outcome"],
): void {
  db.insert(collectionCounts)
    .values({ method, outcome, count: 1 })
    .onConflictDoUpdate({
      target: [collectionCounts.method, collectionCounts.outcome],
      set: { count: sql`${collectionCounts.count} + 1` },
    })
    .run();
}

/** Since the deployment began. */
export function countedCollections(db: Database): CollectionCount[] {
  return db.select().from(collectionCounts).all();
}
