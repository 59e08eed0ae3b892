import { Hono } from "hono";
import { z } from "zod";
import { jsonRoute, refuse, succeed } from "../json-route.ts";
import type { SandboxWallets } from "./sandbox-wallets.ts";
import { PAYMENT_REFUSALS } from "./wallet-methods.ts";

const MAX_BALANCE_SATS = 1e12;
const DEFAULT_BALANCE_SATS = 1_000_000;
/** In the shape of Coinbase's spot price. */
const PRICE = { data: { base: "BTC", currency: "USD", amount: "100000.00" } };

const BALANCE_RULE = `must be a whole number from 0 to ${MAX_BALANCE_SATS}`;
const BOLT11_RULE = "must be a Lightning invoice";

const NewWallet = z.object({
  balance_sats: z
    .int(BALANCE_RULE)
    .min(0, BALANCE_RULE)
    .max(MAX_BALANCE_SATS, BALANCE_RULE)
    .default(DEFAULT_BALANCE_SATS),
});
const Payment = z.object({ bolt11: z.string(BOLT11_RULE).trim().min(1, BOLT11_RULE) });

export function sandboxWalletRoutes(wallets: SandboxWallets): Hono {
  const app = new Hono();
  jsonRoute(app, "/sandbox/wallets", NewWallet, (c, { balance_sats }) =>
    succeed(c, wallets.create(balance_sats)),
  );

  app.get("/sandbox/wallets/:id", (c) => {
    const wallet = wallets.get(c.req.param("id"));
    return wallet ? succeed(c, wallet) : refuse(c, "not-found", "There is no such wallet.");
  });

  jsonRoute(app, "/sandbox/pay", Payment, (c, { bolt11 }) => {
    const paid = wallets.pay(bolt11);
    if (paid.status !== "paid") {
      const code = paid.status === "unknown-invoice" ? "not-found" : "invoice-not-open";
      return refuse(c, code, PAYMENT_REFUSALS[paid.status]);
    }
    const { preimage, amount_msats } = paid.invoice;
    return succeed(c, { preimage, amount_sats: Math.ceil(amount_msats / 1000) });
  });

  app.get("/sandbox/price", (c) => c.json(PRICE));
  return app;
}
