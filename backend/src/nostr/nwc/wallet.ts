import type { Dialler } from "../outbound/dialler.ts";
import { foreignText } from "../relay-client/foreign-text.ts";
import { type Bolt11, decodeBolt11 } from "./bolt11.ts";
import { type Failure, type Outcome, ok, unknown } from "./outcome.ts";
import type { WalletSession } from "./wallet-session.ts";

export interface WalletOptions {
  dialler: Dialler;
  requestTimeoutMs: number;
  /** A payment can take far longer than anything else: Zeus waits two minutes. */
  payTimeoutMs: number;
}

export interface WalletInfo {
  alias?: string;
  network?: string;
  methods: string[];
}

export interface NewInvoice {
  amountSats: number;
  description: string;
  expirySeconds: number;
}

const INVOICE_STATES = ["settled", "pending", "accepted", "expired", "failed"] as const;
export type InvoiceState = (typeof INVOICE_STATES)[number];

/** The code of the `unknown` outcome of a look-up that was answered without a `state`. */
export const NO_STATE = "NO_STATE";

const NO_METHODS = "The wallet does not say what it can do.";

/** Wallets use every other code, PAYMENT_FAILED included, for payments still in flight too. */
const NEVER_STARTED = [
  "INSUFFICIENT_BALANCE",
  "QUOTA_EXCEEDED",
  "RESTRICTED",
  "UNAUTHORIZED",
  "NOT_IMPLEMENTED",
  "RATE_LIMITED",
  "UNSUPPORTED_ENCRYPTION",
];

function isOtherHash(reported: unknown, paymentHash: string): boolean {
  return typeof reported === "string" && reported !== "" && reported.toLowerCase() !== paymentHash;
}

/** One NIP-47 wallet. No method throws, and each ends within its timeout. */
export class Wallet {
  constructor(
    private readonly relays: string[],
    private readonly session: () => WalletSession,
    private readonly options: WalletOptions,
  ) {}

  /** Why none of the wallet's relays may ever be dialled, if that is so. */
  async forbidden(): Promise<string | undefined> {
    const errors = await Promise.all(this.relays.map((url) => this.options.dialler.check(url)));
    return errors.every((error) => error?.reason === "refused") ? errors[0]?.message : undefined;
  }

  async getInfo(): Promise<Outcome<WalletInfo>> {
    const outcome = await this.#request("get_info", {});
    if (outcome.status !== "ok") return this.#infoFromEvent(outcome);
    const { alias, network, methods } = outcome.value;
    if (!Array.isArray(methods)) {
      return this.#infoFromEvent({ status: "refused", code: "OTHER", message: NO_METHODS });
    }
    return ok({
      alias: foreignText(alias) || undefined,
      network: foreignText(network) || undefined,
      methods: methods.filter((method) => typeof method === "string"),
    });
  }

  /** The hash, amount and expiry come from the BOLT11 itself, since that is what gets paid. */
  async makeInvoice(wanted: NewInvoice): Promise<Outcome<Bolt11>> {
    const { description, expirySeconds: expiry } = wanted;
    const amount = wanted.amountSats * 1000;
    const outcome = await this.#request("make_invoice", { amount, description, expiry });
    if (outcome.status !== "ok") return outcome;
    const { invoice: text, payment_hash } = outcome.value;
    const invoice = decodeBolt11(typeof text === "string" ? text : "");
    if (typeof invoice === "string")
      return unknown(`The wallet's invoice is unusable: ${invoice}.`);
    if (invoice.amountMsats !== amount) {
      return unknown("The wallet made an invoice for another amount than was asked for.");
    }
    if (isOtherHash(payment_hash, invoice.paymentHash)) {
      return unknown("The wallet's invoice does not have the payment hash that it reported.");
    }
    return ok(invoice);
  }

  /** Only `state` counts: some wallets give a preimage or `settled_at` for unpaid invoices. */
  async lookupInvoice(paymentHash: string): Promise<Outcome<InvoiceState>> {
    const outcome = await this.#request("lookup_invoice", { payment_hash: paymentHash });
    if (outcome.status !== "ok") return outcome;
    if (isOtherHash(outcome.value.payment_hash, paymentHash)) {
      return unknown("The wallet answered about another invoice.");
    }
    const reported = foreignText(outcome.value.state).toLowerCase();
    const state = INVOICE_STATES.find((known) => known === reported);
    if (state) return ok(state);
    const message = "The wallet does not report whether an invoice has been paid (NIP-47's state).";
    return { status: "unknown", code: NO_STATE, message };
  }

  /** `ok` is the payer's claim. Only the receiving wallet knows that the money arrived. */
  async payInvoice(bolt11: string): Promise<Outcome<null>> {
    const outcome = await this.#request(
      "pay_invoice",
      { invoice: bolt11 },
      this.options.payTimeoutMs,
    );
    if (outcome.status === "refused" && !NEVER_STARTED.includes(outcome.code)) {
      return { ...outcome, status: "unknown" };
    }
    if (outcome.status !== "ok") return outcome;
    // Zeus answers a payment that is still in flight with an empty preimage.
    return outcome.value.preimage === "" ? unknown("The payment is still on its way.") : ok(null);
  }

  /** A connection may be barred from `get_info` and still be good for what it advertises. */
  async #infoFromEvent(failure: Failure): Promise<Outcome<WalletInfo>> {
    if (failure.status !== "refused" || failure.code === "UNAUTHORIZED") return failure;
    const methods = await this.session().advertisedMethods();
    return methods ? ok({ methods }) : failure;
  }

  #request(
    method: string,
    params: Record<string, unknown>,
    timeoutMs = this.options.requestTimeoutMs,
  ) {
    return this.session().request({ method, params, timeoutMs });
  }
}
