import { ok, unknown } from "../../src/nostr/nwc/outcome.ts";

const WALLET_KEY = "79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798";
export const MODEL_WALLET_URL = `nostr+walletconnect://${WALLET_KEY}?relay=wss://relay.example&secret=${"11".repeat(32)}`;

const SATS_PER_CENT = 10;
const refused = (code) => ({ status: "refused", code, message: `The wallet said ${code}.` });

/**
 * Both wallets and the price feed without sockets or signatures, so that a lost answer costs no
 * timeout. `around(method, honest)` stands before every call, and `temper` is the tenant's wallet's.
 */
export function modelWallets(clock) {
  const made = new Map();
  const inFlight = [];

  function settle(invoice, payer) {
    if (invoice.payer) return false;
    invoice.payer = payer;
    return true;
  }
  const pay = (invoice, payer) => clock.seconds() < invoice.expiresAt && settle(invoice, payer);

  const tempers = {
    pays: (invoice) => (pay(invoice, "wallet") ? ok(null) : unknown("It could not be paid.")),
    empty: () => refused("INSUFFICIENT_BALANCE"),
    silent: () => unknown("The wallet did not answer."),
    lies: () => ok(null),
    mute(invoice) {
      pay(invoice, "wallet");
      return unknown("The wallet did not answer.");
    },
    slow(invoice) {
      // Stuck in the network until well after the BOLT11 has expired.
      if (clock.seconds() < invoice.expiresAt) inFlight.push([invoice, invoice.expiresAt + 7200]);
      return unknown("The payment is still on its way.");
    },
  };

  function makeInvoice({ amountSats, description, expirySeconds }) {
    const bolt11 = `lnmodel${made.size}`;
    const expiresAt = clock.seconds() + expirySeconds;
    const invoice = { bolt11, paymentHash: bolt11, expiresAt, description };
    made.set(bolt11, { ...invoice, cents: amountSats / SATS_PER_CENT });
    return ok(invoice);
  }

  const call = async (method, honest) => {
    wallets.land();
    return wallets.around(method, honest);
  };
  const wallets = {
    temper: "pays",
    around: (_method, honest) => honest(),
    onPayRequest: (_invoice) => {},
    platform: {
      forbidden: async () => undefined,
      makeInvoice: (terms) => call("make", () => makeInvoice(terms)),
      lookupInvoice: (hash) =>
        call("lookup", () => ok(made.get(hash).payer ? "settled" : "pending")),
    },
    client: {
      wallet: () => ({
        payInvoice: (bolt11) =>
          call("pay", () => {
            wallets.onPayRequest(made.get(bolt11));
            return tempers[wallets.temper](made.get(bolt11));
          }),
      }),
    },
    rate: { current: async () => ({ centsPerBitcoin: 1e8 / SATS_PER_CENT }) },
    payByPhone: (bolt11) => pay(made.get(bolt11), "phone"),
    land() {
      for (const [invoice, at] of inFlight) if (clock.seconds() >= at) settle(invoice, "wallet");
    },
    /** Each `{cents, payer, description}` that has reached the platform's wallet. */
    received() {
      wallets.land();
      return [...made.values()].filter(({ payer }) => payer);
    },
  };
  return wallets;
}
