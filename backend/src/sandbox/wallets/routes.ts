import { type ErrorCode, errorStatuses } from "@moorage/spec/error-codes";
import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { z } from "zod";
import { foreignJson } from "../../nostr/relay-client/foreign-text.ts";
import type { SandboxWallets } from "./sandbox-wallets.ts";
import { PAYMENT_REFUSALS } from "./wallet-methods.ts";

const MAX_BALANCE_SATS = 1e12;
const DEFAULT_BALANCE_SATS = 1_000_000;
/** In the shape of Coinbase's spot price. */
const PRICE = { data: { base: "BTC", currency: "USD", amount: "100000.00" } };

const newWallet = z.object({
  balance_sats: z.int().min(0).max(MAX_BALANCE_SATS).default(DEFAULT_BALANCE_SATS),
});
const payment = z.object({ bolt11: z.string().trim().min(1) });

function succeed(c: Context, data: object) {
  return c.json({ data, code: "ok" });
}

function refuse(c: Context, code: ErrorCode, error: string) {
  return c.json({ error, code }, errorStatuses[code]);
}

export function sandboxWalletRoutes(wallets: SandboxWallets): Hono {
  const app = new Hono();
  const small = bodyLimit({
    maxSize: 16 * 1024,
    onError: (c) => refuse(c, "too-large", "The request is too large."),
  });

  app.post("/sandbox/wallets", small, async (c) => {
    const body = foreignJson((await c.req.text()) || "{}");
    if (body === undefined) return refuse(c, "bad-request", "The body must be JSON.");
    const { data } = newWallet.safeParse(body);
    if (data) return succeed(c, wallets.create(data.balance_sats));
    const range = `from 0 to ${MAX_BALANCE_SATS}`;
    return refuse(c, "invalid-field", `balance_sats must be a whole number ${range}.`);
  });

  app.get("/sandbox/wallets/:id", (c) => {
    const wallet = wallets.get(c.req.param("id"));
    return wallet ? succeed(c, wallet) : refuse(c, "not-found", "There is no such wallet.");
  });

  app.post("/sandbox/pay", small, async (c) => {
    const body = foreignJson(await c.req.text());
    if (body === undefined) return refuse(c, "bad-request", "The body must be JSON.");
    const { data } = payment.safeParse(body);
    if (!data) return refuse(c, "invalid-field", "bolt11 must be a Lightning invoice.");
    const paid = wallets.pay(data.bolt11);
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
