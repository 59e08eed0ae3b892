export interface Period {
  start: number;
  end: number;
}

/** The same day and time of another month, or the last day of a month that is too short. */
export function addMonths(seconds: number, months: number): number {
  const date = new Date(seconds * 1000);
  const year = date.getUTCFullYear();
  const month = date.getUTCMonth() + months;
  const lastDay = new Date(Date.UTC(year, month + 1, 0)).getUTCDate();
  return date.setUTCFullYear(year, month, Math.min(date.getUTCDate(), lastDay)) / 1000;
}

/** Counted from the anchor each time, so that the 31st comes back after February. */
export function cycleAround(anchor: number, moment: number): Period {
  const months = monthNumber(moment) - monthNumber(anchor);
  const first = addMonths(anchor, months) <= moment ? months : months - 1;
  return { start: addMonths(anchor, first), end: addMonths(anchor, first + 1) };
}

/** The share of a cycle's amount that falls after `from`, by the second and rounded down. */
export function prorate(amount: number, cycle: Period, from: number): number {
  return Math.floor((amount * (cycle.end - from)) / (cycle.end - cycle.start));
}

function monthNumber(seconds: number): number {
  const date = new Date(seconds * 1000);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}
