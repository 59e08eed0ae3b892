import { createHash, randomBytes } from "node:crypto";
import bolt11 from "bolt11";
import type { Account, LedgerInvoice } from "./ledger.ts";

/** Regtest, so that no real wallet will try to pay a sandbox invoice. */
const REGTEST = {
  bech32: "bcrt",
  pubKeyHash: 0x6f,
  scriptHash: 0xc4,
  validWitnessVersions: [0, 1],
};

export interface InvoiceTerms {
  amount: number;
  description: string;
  expiry: number;
}

export function issueInvoice(account: Account, terms: InvoiceTerms, now: number): LedgerInvoice {
  const preimage = randomBytes(32);
  const paymentHash = createHash("sha256").update(preimage).digest("hex");
  const unsigned = bolt11.encode({
    network: REGTEST,
    millisatoshis: String(terms.amount),
    timestamp: now,
    tags: [
      { tagName: "payment_hash", data: paymentHash },
      { tagName: "payment_secret", data: randomBytes(32).toString("hex") },
      { tagName: "description", data: terms.description },
      { tagName: "expire_time", data: terms.expiry },
    ],
  });
  const { paymentRequest } = bolt11.sign(unsigned, account.secret);
  if (!paymentRequest) throw new Error("the invoice could not be signed");
  return {
    payment_hash: paymentHash,
    account_id: account.id,
    bolt11: paymentRequest,
    preimage: preimage.toString("hex"),
    description: terms.description,
    amount_msats: terms.amount,
    created_at: now,
    expires_at: now + terms.expiry,
    settled_at: null,
    payer_id: null,
  };
}
