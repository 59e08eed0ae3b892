import type { NostrEvent } from "nostr-tools/core";
import { PrivateDirectMessage } from "nostr-tools/kinds";
import type { Logger } from "pino";
import type { Clock } from "../../nostr/clock.ts";
import type { Signer } from "../../nostr/signers/signer.ts";
import type { Database } from "../db/open-database.ts";
import type { JobHandler } from "../jobs/job-runner.ts";
import { DeliveryError } from "./delivery-error.ts";
import { isDelivered } from "./delivery-rule.ts";
import { findInbox } from "./find-inbox.ts";
import { giftWrap } from "./gift-wrap.ts";
import { leaveOutbox, nextMessageTime, pendingNotices, updateNotice } from "./notice-outbox.ts";
import { DELIVER_NOTICES } from "./queue-notice.ts";
import type { RobotRelays } from "./robot-relays.ts";
import type { NoticeRow } from "./tables.ts";

interface Dependencies {
  db: Database;
  /** Billing time, which dates notices and jobs. */
  clock: Clock;
  /** What relays and clients expect on events. */
  wallClock: Clock;
  log: Logger;
  signer: Signer;
  relays: RobotRelays;
  quorum: number;
  /** For recipients without a kind 10050. NIP-17 forbids guessing, so only the sandbox has one. */
  fallbackInbox: string[];
}

const HOUR = 3600;
/** By then a message would mislead more than it informs. It stays in the dashboard. */
const LIFETIME_SECONDS = 14 * 24 * HOUR;
const NO_INBOX = "The recipient has published no usable list of relays for private messages.";
const OUR_FAULT = "The message could not be prepared. The operator can see why.";

function dropStale({ db, clock, log }: Dependencies, pending: NoticeRow[]): void {
  for (const notice of pending) {
    // Even a late one is tried once, as after a long downtime.
    if (!notice.delivery_error || clock.seconds() - notice.created_at < LIFETIME_SECONDS) continue;
    const { seq, recipient, delivery_error: error } = notice;
    log.warn({ notice: seq, recipient, error }, "gave up sending a notice as a DM");
    leaveOutbox(db, notice, { delivery_error: `Given up after 14 days. ${error}` });
  }
}

/** Stores a wrap for each notice that has none. Returns NIP-17's copies for the sender. */
async function wrapNew({ db, signer, wallClock, relays }: Dependencies, pending: NoticeRow[]) {
  const copies: NostrEvent[] = [];
  for (const notice of pending.filter(({ wrap }) => !wrap)) {
    const now = wallClock.seconds();
    const rumor = {
      kind: PrivateDirectMessage,
      pubkey: await signer.pubkey(),
      created_at: nextMessageTime(db, notice, now),
      tags: [["p", notice.recipient]],
      content: notice.link ? `${notice.text}\n${notice.link}` : notice.text,
    };
    const wrap = await giftWrap(signer, rumor, notice.recipient, now);
    if (relays.lists.messaging.length > 0) {
      copies.push(await giftWrap(signer, rumor, rumor.pubkey, now));
    }
    updateNotice(db, notice, { wrap, dated_at: rumor.created_at });
  }
  return copies;
}

/** Offers a relay the wraps that it has not yet accepted. Returns what went wrong. */
async function offer({ db, relays }: Dependencies, url: string, pending: NoticeRow[]) {
  const owed = pending.filter(({ accepted_by }) => !accepted_by.includes(url));
  const problems: string[] = [];
  const wraps = owed.flatMap(({ wrap }) => wrap ?? []);
  await relays.publish(url, wraps, (event, { status, message }) => {
    const notice = owed.find(({ wrap }) => wrap === event);
    if (status !== "accepted") problems.push(message);
    else if (notice) updateNotice(db, notice, { accepted_by: [...notice.accepted_by, url] });
  });
  return problems;
}

async function send(dependencies: Dependencies, inbox: string[], pending: NoticeRow[]) {
  const { db, clock, relays, quorum } = dependencies;
  const copies = await wrapNew(dependencies, pending);
  const [problems] = await Promise.all([
    Promise.all(inbox.map((url) => offer(dependencies, url, pending))),
    // The copies only give context to an operator who reads replies, and are not retried.
    ...relays.lists.messaging.map((url) => relays.publish(url, copies, () => {})),
  ]);
  for (const notice of pending) {
    if (!isDelivered(notice.accepted_by, inbox, quorum)) continue;
    leaveOutbox(db, notice, { delivered_at: clock.seconds(), delivery_error: null });
  }
  if (pending.some((notice) => notice.pending)) {
    const reasons = [...new Set(problems.flat())].join("; ");
    throw new DeliveryError(`Too few of the recipient's relays took the message (${reasons}).`);
  }
}

function noteFailure(db: Database, pending: NoticeRow[], error: string): void {
  for (const notice of pending) {
    if (notice.pending && notice.delivery_error !== error) {
      updateNotice(db, notice, { delivery_error: error });
    }
  }
}

export function deliverNoticesJob(dependencies: Dependencies): JobHandler {
  const { db, clock, relays, fallbackInbox } = dependencies;
  return {
    kind: DELIVER_NOTICES,
    longestWaitSeconds: HOUR,
    async run(recipient) {
      dropStale(dependencies, pendingNotices(db, recipient));
      const pending = pendingNotices(db, recipient);
      if (pending.length === 0) return undefined;
      try {
        const found = await findInbox(relays, recipient);
        const inbox = found.length > 0 ? found : fallbackInbox;
        if (inbox.length === 0) {
          // No fault of ours, so not a failing job; and they may yet publish a list.
          noteFailure(db, pending, NO_INBOX);
          return clock.seconds() + 6 * HOUR;
        }
        await send(dependencies, inbox, pending);
        return undefined;
      } catch (error) {
        noteFailure(db, pending, error instanceof DeliveryError ? error.message : OUR_FAULT);
        throw error;
      }
    },
  };
}
