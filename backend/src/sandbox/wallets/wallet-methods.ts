import { z } from "zod";
import { issueInvoice } from "./issue-invoice.ts";
import type { Account, Ledger, LedgerInvoice } from "./ledger.ts";

export interface WalletCall {
  method: string;
  params: Record<string, unknown>;
}

export interface WalletReply {
  result_type: string;
  result: Record<string, unknown> | null;
  error: { code: string; message: string } | null;
}

interface Context {
  ledger: Ledger;
  account: Account;
  /** Billing time. */
  now: number;
}

type Answer = Omit<WalletReply, "result_type">;

export const PAYMENT_REFUSALS = {
  "unknown-invoice": "No wallet in the sandbox made this invoice.",
  "already-paid": "This invoice has already been paid.",
  expired: "This invoice has expired.",
  "insufficient-balance": "The wallet does not hold enough to pay this invoice.",
};

const invoiceTerms = z.object({
  amount: z.int().positive().max(1e15),
  // BOLT 11: the most that a tagged field holds.
  description: z
    .string()
    .refine((text) => Buffer.byteLength(text) <= 639)
    .default(""),
  expiry: z
    .int()
    .positive()
    .max(2 ** 31 - 1)
    .default(3600),
});

function succeed(result: Record<string, unknown>): Answer {
  return { result, error: null };
}

export function fail(code: string, message: string): Answer {
  return { result: null, error: { code, message } };
}

function transaction(invoice: LedgerInvoice, { account, now }: Context) {
  const { payment_hash, description, created_at, expires_at, settled_at, preimage } = invoice;
  const unpaid = { state: now >= expires_at ? "expired" : "pending" };
  return {
    type: invoice.account_id === account.id ? "incoming" : "outgoing",
    invoice: invoice.bolt11,
    amount: invoice.amount_msats,
    fees_paid: 0,
    payment_hash,
    description,
    created_at,
    expires_at,
    ...(settled_at === null ? unpaid : { state: "settled", settled_at, preimage }),
  };
}

function makeInvoice(context: Context, params: WalletCall["params"]): Answer {
  const { data: terms } = invoiceTerms.safeParse(params);
  if (!terms) return fail("OTHER", "The amount, description or expiry is not valid.");
  const invoice = issueInvoice(context.account, terms, context.now);
  context.ledger.addInvoice(invoice);
  return succeed(transaction(invoice, context));
}

function lookupInvoice(context: Context, params: WalletCall["params"]): Answer {
  const key = params.payment_hash ?? params.invoice;
  const invoice = typeof key === "string" ? context.ledger.invoice(key) : undefined;
  if (!invoice || ![invoice.account_id, invoice.payer_id].includes(context.account.id)) {
    return fail("NOT_FOUND", "This wallet has no such invoice.");
  }
  return succeed(transaction(invoice, context));
}

function payInvoice({ ledger, account, now }: Context, { invoice }: WalletCall["params"]): Answer {
  const payment = ledger.pay(typeof invoice === "string" ? invoice : "", account.id, now);
  if (payment.status === "paid") {
    return succeed({ preimage: payment.invoice.preimage, fees_paid: 0 });
  }
  const broke = payment.status === "insufficient-balance";
  return fail(broke ? "INSUFFICIENT_BALANCE" : "PAYMENT_FAILED", PAYMENT_REFUSALS[payment.status]);
}

function getInfo(): Answer {
  return succeed({ alias: "Sandbox wallet", network: "regtest", methods: METHOD_NAMES });
}

const METHODS = new Map<string, (context: Context, params: WalletCall["params"]) => Answer>([
  ["get_info", getInfo],
  ["get_balance", ({ account }) => succeed({ balance: account.balance_msats })],
  ["make_invoice", makeInvoice],
  ["lookup_invoice", lookupInvoice],
  ["pay_invoice", payInvoice],
]);

export const METHOD_NAMES = [...METHODS.keys()];

/** Does what a NIP-47 request asks, and gives the response. */
export function perform(context: Context, { method, params }: WalletCall): WalletReply {
  const answer = METHODS.get(method)?.(context, params);
  return {
    result_type: method,
    ...(answer ?? fail("NOT_IMPLEMENTED", "There is no such method.")),
  };
}
