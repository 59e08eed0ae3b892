import type { Logger } from "pino";
import { type AccountSettings, accountOpener } from "./account.ts";
import { type CardOutcome, saveCard } from "./customers/cards.ts";
import { firstDueWork, runDueWork } from "./due-work.ts";
import { type WebhookOptions, WebhookSender } from "./events/webhook-sender.ts";
import { type ApiOptions, createApi } from "./http/api.ts";
import { listen } from "./http/listen.ts";
import { type Operate, outsideActions } from "./outside.ts";
import { createPages } from "./portal/pages.ts";
import { Store } from "./store.ts";

export interface StripeSimulatorOptions extends AccountSettings, ApiOptions, WebhookOptions {
  /** A SQLite file, or `:memory:`. */
  stateFile: string;
  log: Logger;
}

export type StripeSimulator = Awaited<ReturnType<typeof startStripeSimulator>>;

/** Serves the part of Stripe's API that billing uses, on a free loopback port. */
export async function startStripeSimulator(options: StripeSimulatorOptions) {
  const store = new Store(options.stateFile);
  const openAccount = accountOpener(store, options);
  const webhooks = new WebhookSender(openAccount(), options);

  const operate: Operate = (work) => {
    const account = openAccount();
    try {
      store.transaction(() => {
        store.deleteExpired(account.now());
        runDueWork(account, null);
      });
      return store.transaction(() => work(account));
    } finally {
      webhooks.wake();
    }
  };
  const api = createApi(operate, options);
  const server = await listen(api.answer, options.log);

  return {
    port: server.port,
    pages: createPages(operate),
    requests: api.requests,
    outside: outsideActions(operate),
    inspect: inspector(operate),
    /** The earliest billing time at which Stripe will act unasked. */
    nextDueAt(): number | undefined {
      const account = openAccount();
      const work = [firstDueWork(account, null), account.deliveries.firstDue(null)];
      const times = work.flatMap((each) => each?.dueAt ?? []);
      return times.length > 0 ? Math.min(...times) : undefined;
    },
    runDue: (): void => operate(() => undefined),
    /** Resolves once each queued webhook is delivered, or has failed and waits for its retry. */
    settle: (): Promise<void> => webhooks.settle(),
    saveCard(customerId: string, outcome: CardOutcome): void {
      operate((account) => saveCard(account, customerId, outcome));
    },
    async close(): Promise<void> {
      await server.close();
      await webhooks.stop();
      store.close();
    },
  };
}

/** Reads the ledger, oldest first, without going through the API or its record of requests. */
function inspector(operate: Operate) {
  return {
    customer: (id: string) => operate((account) => account.customers.require(id)),
    subscriptions: (customer: string) =>
      operate((account) => [...account.subscriptions.find({ customer, oldestFirst: true })]),
    invoices: (customer: string) =>
      operate((account) => [...account.invoices.find({ customer, oldestFirst: true })]),
  };
}
