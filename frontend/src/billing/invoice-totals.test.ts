import { expect, test } from "vitest";
import { debtOf } from "./invoice-facts.ts";
import { totalsOf } from "./invoice-totals.ts";

function invoice(status, lines, amount_paid, amount_remaining, more = {}) {
  return {
    status,
    lines: lines.map((amount) => ({ amount })),
    amount_paid,
    amount_remaining,
    ...more,
  };
}

test.each([
  ["an open invoice", invoice("open", [500], 0, 500), { Subtotal: 500, "Left to pay": 500 }],
  [
    "an invoice paid partly from credit",
    invoice("paid", [2500, -250], 2000, 0),
    { Subtotal: 2250, Credit: -250, Paid: -2000, "Left to pay": 0 },
  ],
  [
    "a refund of unused time",
    invoice("paid", [-250], 0, 0),
    { Subtotal: -250, "Kept as credit for later": 250, "Left to pay": 0 },
  ],
  [
    "a void invoice",
    invoice("void", [500], 0, 500),
    { Subtotal: 500, Cancelled: -500, "Left to pay": 0 },
  ],
  [
    "an invoice that takes over a small balance",
    invoice("open", [500], 0, 530),
    { Subtotal: 500, "Carried over": 30, "Left to pay": 530 },
  ],
])("the totals of %s add up", (_, given, expected) => {
  const totals = totalsOf(given).map(({ label, amount }) => [label, amount]);
  expect(totals).toEqual(Object.entries(expected));
});

test("a debt counts open and uncollectible invoices, and starts with the one due first", () => {
  const older = invoice("uncollectible", [500], 0, 500, { due_date: 10 });
  const invoices = [
    invoice("open", [2500], 0, 2500, { due_date: 20 }),
    invoice("void", [500], 0, 500, { due_date: 1 }),
    invoice("draft", [500], 0, 500),
    older,
  ];
  expect(debtOf(invoices)).toEqual({ first: older, count: 2, amount: 3000 });
});
