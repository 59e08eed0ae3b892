import type { Membership } from "@moorage/spec/membership";
import type { MembershipRow } from "./tables.ts";

export const DAY = 86_400;
const REMINDER_SECONDS = 3 * DAY;

type Period = Pick<MembershipRow, "paid_until" | "waiting_since">;

export function statusOf({ paid_until, waiting_since }: Period, now: number): Membership["status"] {
  if (waiting_since !== null) return "waiting";
  return paid_until === null || paid_until > now ? "active" : "lapsed";
}

/** The end after one more payment. Time that is left, or that has not begun, is kept. */
export function extended(before: Period | undefined, days: number | null, now: number) {
  if (days === null || before?.paid_until === null) return null;
  return Math.max(before?.waiting_since ?? now, before?.paid_until ?? 0) + days * DAY;
}

/** Three days before the end, or halfway through a period that is no longer than that. */
export function reminderTime(paidAt: number, paidUntil: number): number {
  const usual = paidUntil - REMINDER_SECONDS;
  return usual > paidAt ? usual : Math.ceil((paidAt + paidUntil) / 2);
}
