import { and, eq, max } from "drizzle-orm";
import type { Database } from "../db/open-database.ts";
import { type NoticeRow, notices } from "./tables.ts";

/** Oldest first. */
export function pendingNotices(db: Database, recipient: string): NoticeRow[] {
  const where = and(eq(notices.recipient, recipient), eq(notices.pending, true));
  return db.select().from(notices).where(where).orderBy(notices.seq).all();
}

/** A time for a notice's message: after the recipient's last, so that clients keep their order. */
export function nextMessageTime(db: Database, notice: NoticeRow, wallSeconds: number): number {
  const last = db
    .select({ at: max(notices.dated_at) })
    .from(notices)
    .where(eq(notices.recipient, notice.recipient))
    .get();
  // Billing time, which dates the notice, runs ahead in the sandbox.
  return Math.max(Math.min(notice.created_at, wallSeconds), (last?.at ?? 0) + 1);
}

/** Stores the changes, and makes them to `notice` too. */
export function updateNotice(db: Database, notice: NoticeRow, changes: Partial<NoticeRow>): void {
  db.update(notices).set(changes).where(eq(notices.seq, notice.seq)).run();
  Object.assign(notice, changes);
}

export function leaveOutbox(db: Database, notice: NoticeRow, changes: Partial<NoticeRow>): void {
  updateNotice(db, notice, { ...changes, pending: false, wrap: null, accepted_by: [] });
}
