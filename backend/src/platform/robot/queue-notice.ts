import type { NoticeType } from "@moorage/spec/notice";
import type { Clock } from "../../nostr/clock.ts";
import type { Database } from "../db/open-database.ts";
import type { JobQueue } from "../jobs/job-queue.ts";
import { notices } from "./tables.ts";

export interface NewNotice {
  /** A hex public key: a tenant's, or a relay member's. */
  recipient: string;
  type: NoticeType;
  /** Names the occasion, such as `due:<invoice id>`, among all recipients' notices. */
  dedupeKey: string;
  text: string;
  invoiceId?: string;
  link?: string;
}

/** Joins the caller's transaction, if there is one. False if that key was queued before. */
export type QueueNotice = (notice: NewNotice) => boolean;

/** Its key is the recipient, whose notices go out together and in order. */
export const DELIVER_NOTICES = "deliver-notices";

interface Dependencies {
  db: Database;
  queue: JobQueue;
  clock: Clock;
  /** Without a robot, notices show in the dashboard alone. */
  sendsMessages: boolean;
}

export function createQueueNotice({ db, queue, clock, sendsMessages }: Dependencies): QueueNotice {
  return ({ recipient, type, dedupeKey, text, invoiceId, link }) =>
    db.transaction(() => {
      const { changes } = db
        .insert(notices)
        .values({
          dedupe_key: dedupeKey,
          recipient,
          type,
          text,
          invoice: invoiceId,
          link,
          created_at: clock.seconds(),
          pending: sendsMessages,
        })
        .onConflictDoNothing({ target: notices.dedupe_key })
        .run();
      if (changes > 0 && sendsMessages) queue.enqueue(DELIVER_NOTICES, recipient);
      return changes > 0;
    });
}
