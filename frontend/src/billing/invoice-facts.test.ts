import { expect, test } from "vitest";
import { debtOf } from "./invoice-facts.ts";

function invoice(status, amount_remaining, more = {}) {
  return { status, amount_remaining, ...more };
}

test("a debt counts open and uncollectible invoices, and starts with the one due first", () => {
  const older = invoice("uncollectible", 500, { due_date: 10 });
  const invoices = [
    invoice("open", 2500, { due_date: 20 }),
    invoice("void", 500, { due_date: 1 }),
    invoice("draft", 500),
    invoice("open", 0, { due_date: 2 }),
    older,
  ];
  expect(debtOf(invoices)).toEqual({ first: older, count: 2, amount: 3000 });
});
