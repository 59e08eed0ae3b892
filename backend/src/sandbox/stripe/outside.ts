import type { Account } from "./account.ts";
import { markUncollectible, voidInvoice } from "./invoices/close.ts";
import { voidCreditNote } from "./invoices/credit-notes.ts";
import { payOnHostedPage, requirePayable } from "./invoices/pay.ts";
import { cancelSubscription } from "./subscriptions/cancel.ts";
import { changeStatus } from "./subscriptions/status.ts";
import { requireLiveSubscription } from "./subscriptions/subscription.ts";

/** Runs one operation in a transaction, after whatever was due, and sends its webhooks. */
export type Operate = <T>(work: (account: Account) => T) => T;

/** What happens at Stripe without an API call: in its Dashboard, on its pages, or at a bank. */
export function outsideActions(operate: Operate) {
  const action = (work: (account: Account, id: string) => unknown) => (id: string) => {
    operate((account) => work(account, id));
  };
  return {
    cancelSubscription: action((account, id) =>
      cancelSubscription(account, requireLiveSubscription(account, id), {}),
    ),
    markUnpaid: action((account, id) =>
      changeStatus(account, requireLiveSubscription(account, id), "unpaid"),
    ),
    voidInvoice: action((account, id) => {
      for (const note of account.creditNotes.find({ lookup: id })) {
        if (note.status === "issued") voidCreditNote(account, note);
      }
      voidInvoice(account, account.invoices.require(id));
    }),
    markUncollectible: action((account, id) =>
      markUncollectible(account, account.invoices.require(id)),
    ),
    payOnHostedPage: action((account, id) =>
      payOnHostedPage(account, account.invoices.require(id)),
    ),
    setPaymentInFlight(invoiceId: string, inFlight: boolean): void {
      operate((account) => {
        const invoice = account.invoices.require(invoiceId);
        if (inFlight) requirePayable(invoice);
        invoice.internal.paymentInFlight = inFlight;
        account.invoices.save(invoice);
      });
    },
  };
}
