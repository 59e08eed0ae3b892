import { and, count, desc, eq, gt, inArray, isNull, lt, lte } from "drizzle-orm";
import type { Clock } from "../../nostr/clock.ts";
import { activity } from "../activity/tables.ts";
import type { Database } from "../db/open-database.ts";
import type { JobQueue } from "../jobs/job-queue.ts";
import type { JobHandler } from "../jobs/job-runner.ts";
import { notices } from "../robot/tables.ts";

const FORGET_OLD_RECORDS = "forget-old-records";

const DAY = 86_400;
const ACTIVITY_ROWS_KEPT = 1000;
const DELETED_RELAY_DAYS = 90;
/** Its key keeps a notice from being queued again, so it stays until its occasion is long past. */
const NOTICE_DAYS = 400;

function shortenHistories(db: Database): void {
  const long = db
    .select({ id: activity.resource_id })
    .from(activity)
    .groupBy(activity.resource_id)
    .having(gt(count(), ACTIVITY_ROWS_KEPT))
    .all();
  for (const { id } of long) {
    const isOwn = eq(activity.resource_id, id);
    const newestToGo = db
      .select({ seq: activity.seq })
      .from(activity)
      .where(isOwn)
      .orderBy(desc(activity.seq))
      .limit(1)
      .offset(ACTIVITY_ROWS_KEPT);
    db.delete(activity)
      .where(and(isOwn, lte(activity.seq, newestToGo)))
      .run();
  }
}

function forgetDeletedRelays(db: Database, before: number): void {
  const deleted = db
    .select({ id: activity.resource_id })
    .from(activity)
    .where(and(eq(activity.activity_type, "delete_relay"), lt(activity.created_at, before)));
  db.delete(activity).where(inArray(activity.resource_id, deleted)).run();
}

/** An invoice has a handful of notices at most, and they stay with it. */
function forgetNotices(db: Database, before: number): void {
  const isDone = and(isNull(notices.invoice), eq(notices.pending, false));
  db.delete(notices)
    .where(and(isDone, lt(notices.created_at, before)))
    .run();
}

/** Daily, for the tables that no other work empties. It queues its own first run. */
export function housekeepingJob(core: { db: Database; clock: Clock; queue: JobQueue }): JobHandler {
  const { db, clock, queue } = core;
  queue.enqueue(FORGET_OLD_RECORDS, "all", clock.seconds() + DAY);
  return {
    kind: FORGET_OLD_RECORDS,
    async run() {
      const now = clock.seconds();
      db.transaction(() => {
        shortenHistories(db);
        forgetDeletedRelays(db, now - DELETED_RELAY_DAYS * DAY);
        forgetNotices(db, now - NOTICE_DAYS * DAY);
      });
      return now + DAY;
    },
  };
}
