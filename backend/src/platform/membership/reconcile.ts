import type { JobHandler } from "../jobs/job-runner.ts";
import { findRelay } from "../relays/relay-records.ts";
import type { Door } from "./door.ts";
import {
  bolt11sOf,
  findMembership,
  MEMBERSHIP,
  subjectOf,
  updateMembership,
  type Visitor,
  visitorOf,
} from "./membership-records.ts";
import { remind, tellOfLapse } from "./notices.ts";
import { reminderTime, statusOf } from "./period.ts";
import type { MembershipRow } from "./tables.ts";

const SEAT_RETRY_SECONDS = 3600;
/** A payment that is on its way at the expiry, or may be, keeps its seat for a while. */
const DOUBT = { seconds: 3 * 3600, retrySeconds: 300 };

/** Starts or ends the wait for a seat, during which the period does not run. */
function noteWaiting({ db, clock }: Door, visitor: Visitor, isWaiting: boolean) {
  const row = findMembership(db, visitor);
  if (!row || isWaiting === (row.waiting_since !== null)) return row;
  const now = clock.seconds();
  const paid_until = row.paid_until && row.paid_until + now - (row.waiting_since ?? now);
  const changes = { paid_until, waiting_since: isWaiting ? now : null };
  updateMembership(db, row, changes);
  return { ...row, ...changes };
}

/** Each of these gives the time at which there is more to do. */
async function admit(door: Door, paid: MembershipRow): Promise<number> {
  const { db, clock, seats } = door;
  const standing = await seats.givePass(paid, paid.payments);
  const row = noteWaiting(door, paid, standing === "full");
  if (standing === "full") return clock.seconds() + SEAT_RETRY_SECONDS;
  const relay = findRelay(db, paid.relay);
  if (!relay || !row?.paid_until) return Infinity;
  const remindAt = reminderTime(row.last_paid_at, row.paid_until);
  if (clock.seconds() < remindAt) return remindAt;
  if (standing.member) remind(door, relay, row.pubkey, row.paid_until);
  return row.paid_until;
}

async function lapse(
  door: Door,
  { relay: id, pubkey, paid_until }: MembershipRow,
): Promise<number> {
  const { member, banned } = await door.seats.endPass({ relay: id, pubkey });
  const relay = findRelay(door.db, id);
  if (relay && paid_until && !member && !banned) tellOfLapse(door, relay, pubkey, paid_until);
  return Infinity;
}

/** When the seat's hold is next to be looked at, or nothing if no BOLT11 needs it. */
async function heldUntil({ db, clock, receiver }: Door, visitor: Visitor) {
  const now = clock.seconds();
  const open = bolt11sOf(db, visitor).filter(({ expires_at }) => expires_at + DOUBT.seconds > now);
  const [latest] = open;
  if (latest && latest.expires_at > now) return latest.expires_at;
  const outcomes = await Promise.all(open.map((row) => receiver.check(row)));
  const isInDoubt = outcomes.some(
    (answer) => answer.status !== "ok" || answer.value === "accepted",
  );
  return isInDoubt ? now + DOUBT.retrySeconds : undefined;
}

async function reconcile(door: Door, visitor: Visitor): Promise<number> {
  const { db, clock, receiver, seats } = door;
  const hasLapsed = (row: MembershipRow) => statusOf(row, clock.seconds()) === "lapsed";
  const known = findMembership(db, visitor);
  // A renewal that nobody has noticed yet must not cost its member their groups and name.
  const mayHaveRenewed =
    known && hasLapsed(known) && !(await receiver.checkAll(MEMBERSHIP, subjectOf(visitor)));

  const row = findMembership(db, visitor);
  const lateBy = clock.seconds() - (row?.paid_until ?? Infinity);
  if (mayHaveRenewed && lateBy >= 0 && lateBy < DOUBT.seconds) {
    return clock.seconds() + DOUBT.retrySeconds;
  }
  const next = row ? await (hasLapsed(row) ? lapse : admit)(door, row) : Infinity;
  const held = await heldUntil(door, visitor);
  // A payment that came meanwhile needs the seat until it has its pass.
  if (findMembership(db, visitor)?.payments !== row?.payments) return clock.seconds();
  if (held === undefined) await seats.release(visitor);
  return Math.min(next, held ?? Infinity);
}

/** Makes the engine's pass and held seat for one visitor match what they have paid or may pay. */
export function membershipJob(door: Door): JobHandler {
  return {
    kind: MEMBERSHIP,
    concurrency: 64,
    longestWaitSeconds: 8,
    run: (subject) =>
      door.turns.take(subject, async () => {
        const visitor = visitorOf(subject);
        if (!findRelay(door.db, visitor.relay)) return undefined;
        const next = await reconcile(door, visitor);
        return Number.isFinite(next) ? next : undefined;
      }),
  };
}
