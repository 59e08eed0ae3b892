import type { Failure } from "./outcome.ts";
import { NO_STATE, type Wallet } from "./wallet.ts";

export interface WalletProblem {
  /** An `unreachable` wallet may pass later; an `unsuitable` one must be replaced. */
  reason: "unsuitable" | "unreachable";
  message: string;
}

const LASTING_CODES = ["UNAUTHORIZED", "RESTRICTED", "NOT_IMPLEMENTED", "UNSUPPORTED_ENCRYPTION"];

function unsuitable(message: string): WalletProblem {
  return { reason: "unsuitable", message };
}

function problemOf(failure: Failure): WalletProblem {
  const lasting = failure.status === "refused" && LASTING_CODES.includes(failure.code);
  return { reason: lasting ? "unsuitable" : "unreachable", message: failure.message };
}

async function checkRelays(wallet: Wallet): Promise<WalletProblem | undefined> {
  const reason = await wallet.forbidden();
  return reason ? unsuitable(`The wallet's relay cannot be used: ${reason}.`) : undefined;
}

/** Whether the wallet answers, and lets this connection send payments. Moves no money. */
export async function checkCanPay(wallet: Wallet): Promise<WalletProblem | undefined> {
  const problem = await checkRelays(wallet);
  if (problem) return problem;
  const info = await wallet.getInfo();
  if (info.status !== "ok") return problemOf(info);
  if (info.value.methods.includes("pay_invoice")) return undefined;
  return unsuitable("This connection may not send payments. Make one that can in your wallet.");
}

/** Whether the wallet makes invoices and reports their `state`, tried on a 1-sat invoice. */
export async function checkCanReceive(wallet: Wallet): Promise<WalletProblem | undefined> {
  const problem = await checkRelays(wallet);
  if (problem) return problem;
  const description = "Connection test, not to be paid";
  const invoice = await wallet.makeInvoice({ amountSats: 1, description, expirySeconds: 60 });
  if (invoice.status !== "ok") return problemOf(invoice);
  const state = await wallet.lookupInvoice(invoice.value.paymentHash);
  if (state.status === "unknown" && state.code === NO_STATE) {
    return unsuitable(`${state.message} Use one that does, such as Alby Hub or Coinos.`);
  }
  if (state.status !== "ok") return problemOf(state);
  if (state.value !== "settled") return undefined;
  return unsuitable("The wallet reports an unpaid invoice as paid.");
}
