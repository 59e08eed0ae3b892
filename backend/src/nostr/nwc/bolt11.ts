import { decode } from "light-bolt11-decoder";
import { z } from "zod";

export interface Bolt11 {
  bolt11: string;
  paymentHash: string;
  amountMsats: number;
  /** Unix seconds. */
  createdAt: number;
  expiresAt: number;
  /** `bc` is bitcoin; `tb`, `tbs` and `bcrt` are test networks. */
  network: string;
}

/** The most that fits in a QR code. */
const MAX_LENGTH = 4296;

const sections = z.object({
  payment_hash: z.string().regex(/^[0-9a-f]{64}$/),
  amount: z.string().transform(Number).pipe(z.int().positive()),
  timestamp: z.int(),
  // BOLT 11: an hour when the invoice does not say.
  expiry: z.int().nonnegative().default(3600),
  coin_network: z.object({ bech32: z.string() }),
});

/** An invoice for a fixed amount, or what is wrong with it. The signature is left to the payer. */
export function decodeBolt11(text: string): Bolt11 | string {
  if (text.length > MAX_LENGTH) return "it is too long";
  const bolt11 = text
    .trim()
    .toLowerCase()
    .replace(/^lightning:/, "");
  const found = new Map<string, unknown>();
  try {
    for (const section of decode(bolt11).sections) {
      if ("value" in section && !found.has(section.name)) found.set(section.name, section.value);
    }
  } catch {
    return "it is not a Lightning invoice";
  }
  const { data } = sections.safeParse(Object.fromEntries(found));
  if (!data) return "it lacks an amount or a payment hash";
  return {
    bolt11,
    paymentHash: data.payment_hash,
    amountMsats: data.amount,
    createdAt: data.timestamp,
    expiresAt: data.timestamp + data.expiry,
    network: data.coin_network.bech32,
  };
}
