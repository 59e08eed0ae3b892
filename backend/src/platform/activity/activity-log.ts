import type { Activity, ActivityType } from "@moorage/spec/activity";
import type { PageQuery } from "@moorage/spec/envelope";
import { eq } from "drizzle-orm";
import type { Clock } from "../../nostr/clock.ts";
import type { Page } from "../api/outputs.ts";
import { mapPage, newestFirst } from "../api/paging.ts";
import type { Database } from "../db/open-database.ts";
import { activity } from "./tables.ts";

/** Notes what `actor` (null for the platform) did to a tenant, or to a relay of theirs. */
export function recordActivity(
  { db, clock }: { db: Database; clock: Clock },
  type: ActivityType,
  subject: { tenant: string; id?: string },
  actor: string | null,
): void {
  db.insert(activity)
    .values({
      tenant: subject.tenant,
      created_at: clock.seconds(),
      activity_type: type,
      resource_type: subject.id === undefined ? "tenant" : "relay",
      resource_id: subject.id ?? subject.tenant,
      actor,
    })
    .run();
}

export function listActivity(db: Database, resourceId: string, page: PageQuery): Page<Activity[]> {
  const rows = newestFirst(db, activity, eq(activity.resource_id, resourceId), page);
  return mapPage(rows, (row) => ({ ...row, id: String(row.seq) }));
}
