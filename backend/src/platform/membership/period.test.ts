import { expect, test } from "vitest";
import { DAY, extended, reminderTime } from "./period.ts";

const NOW = 100 * DAY;
const until = (day, waiting_since = null) => ({ paid_until: day && day * DAY, waiting_since });

test.for([
  ["a first payment runs from now", undefined, 30, 130 * DAY],
  ["an early renewal adds to what is left", until(110), 30, 140 * DAY],
  ["a late renewal runs from now", until(90), 30, 130 * DAY],
  ["time that is waiting for a seat is kept", until(90, 60 * DAY), 30, 120 * DAY],
  ["paying once ends the periods", until(110), null, null],
  ["a period takes nothing from one who paid for good", until(null), 30, null],
])("%s", ([, before, days, end]) => {
  expect(extended(before, days, NOW)).toBe(end);
});

test("a period of three days or less gets its reminder halfway", () => {
  expect(reminderTime(NOW, NOW + 4 * DAY)).toBe(NOW + DAY);
  expect(reminderTime(NOW, NOW + 2 * DAY)).toBe(NOW + DAY);
  expect(reminderTime(NOW, NOW + DAY)).toBe(NOW + DAY / 2);
});
