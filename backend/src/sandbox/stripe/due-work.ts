import type { Account } from "./account.ts";
import { advanceInvoice } from "./invoices/advance.ts";
import { advanceSubscription } from "./subscriptions/advance.ts";

interface DueWork {
  dueAt: number;
  run(account: Account): void;
}

/** `clock` is a test clock's id, or null for everything that lives on billing time. */
export function firstDueWork(account: Account, clock: string | null): DueWork | undefined {
  const invoice = account.invoices.firstDue(clock);
  const subscription = account.subscriptions.firstDue(clock);
  if (invoice && invoice.dueAt <= (subscription?.dueAt ?? Number.POSITIVE_INFINITY)) {
    return { dueAt: invoice.dueAt, run: (then) => advanceInvoice(then, invoice.object) };
  }
  if (!subscription) return undefined;
  const run = (then: Account) => advanceSubscription(then, subscription.object);
  return { dueAt: subscription.dueAt, run };
}

/** Each step is dated at its own moment, so one long jump gives the same ledger as many short. */
export function runDueWork(account: Account, clock: string | null): void {
  const until = account.now(clock);
  for (;;) {
    const work = firstDueWork(account, clock);
    if (!work || work.dueAt > until) return;
    work.run({ ...account, now: () => work.dueAt, request: null });
  }
}
