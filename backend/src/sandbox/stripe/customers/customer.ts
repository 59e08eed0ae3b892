import type Stripe from "stripe";
import type { Account } from "../account.ts";
import { invalid } from "../errors.ts";
import { emit } from "../events/emit.ts";
import { newId } from "../ids.ts";
import { CURRENCY } from "../prices.ts";

export interface Customer
  extends Pick<
    Stripe.Customer,
    | "id"
    | "object"
    | "balance"
    | "created"
    | "description"
    | "email"
    | "invoice_prefix"
    | "invoice_settings"
    | "livemode"
    | "metadata"
    | "name"
    | "next_invoice_sequence"
    | "test_clock"
  > {
  invoice_settings: Stripe.Customer.InvoiceSettings & { default_payment_method: string | null };
  next_invoice_sequence: number;
  test_clock: string | null;
}

export interface BalanceTransaction
  extends Omit<Stripe.CustomerBalanceTransaction, "checkout_session" | "customer_account"> {
  customer: string;
}

type BalanceMove = Pick<BalanceTransaction, "amount" | "type"> &
  Partial<Pick<BalanceTransaction, "credit_note" | "description" | "invoice" | "metadata">>;

export function newCustomer(account: Account, testClock: string | null): Customer {
  const id = newId("cus");
  return {
    id,
    object: "customer",
    balance: 0,
    created: account.now(testClock),
    description: null,
    email: null,
    invoice_prefix: id.slice(-8).toUpperCase(),
    invoice_settings: {
      custom_fields: null,
      default_payment_method: null,
      footer: null,
      rendering_options: null,
    },
    livemode: false,
    metadata: {},
    name: null,
    next_invoice_sequence: 1,
    test_clock: testClock,
  };
}

export function updateCustomer(account: Account, customer: Customer): Customer {
  account.customers.save(customer);
  emit(account, "customer.updated", customer);
  return customer;
}

/** A negative balance is credit. */
export function moveBalance(
  account: Account,
  customerId: string,
  move: BalanceMove,
): BalanceTransaction {
  const customer = account.customers.require(customerId);
  customer.balance += move.amount;
  updateCustomer(account, customer);
  return account.balanceTransactions.save({
    id: newId("cbtxn"),
    object: "customer_balance_transaction",
    created: account.now(customer.test_clock),
    credit_note: null,
    currency: CURRENCY,
    customer: customer.id,
    description: null,
    ending_balance: customer.balance,
    invoice: null,
    livemode: false,
    metadata: {},
    ...move,
  });
}

export function requireEmail(customer: Customer): void {
  if (customer.email) return;
  throw invalid("Missing email. To be sent invoices, the customer must have a valid email.");
}
