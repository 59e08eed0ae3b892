import { expect, onTestFinished, test } from "vitest";
import { clockFrom } from "../../src/nostr/clock.ts";
import { checkCanPay, checkCanReceive } from "../../src/nostr/nwc/check-wallet.ts";
import { startLightning } from "../support/lightning.ts";
import { quirks } from "../support/wallet-quirks.ts";

const terms = { amountSats: 5000, description: "One month", expirySeconds: 900 };

async function setUp({ payer = {}, payee = {}, ...options }) {
  const lightning = await startLightning(options);
  onTestFinished(lightning.close);
  const [tenant, platform] = [payer, payee].map((behaviour) => {
    const { id, nwc_url } = lightning.wallets.create(8000);
    lightning.wallets.setBehaviour(id, behaviour);
    return lightning.connect(nwc_url);
  });
  const { value: invoice } = await platform.makeInvoice(terms);
  const lookUp = () => platform.lookupInvoice(invoice.paymentHash);
  return { ...lightning, tenant, platform, invoice, lookUp };
}

test.each([
  ["Alby Hub", quirks.albyHub, "ok"],
  ["Coinos", quirks.coinos(), "ok"],
  ["Primal", quirks.primal, "ok"],
  ["LNbits", quirks.lnbits, "ok"],
  ["Minibits", quirks.minibits, "ok"],
  ["Zeus", quirks.zeus, "unknown"],
])("%s can pay, and its error for a second try is no refusal", async (_name, payer, claim) => {
  const { tenant, invoice, lookUp } = await setUp({ payer });
  expect(await checkCanPay(tenant)).toBeUndefined();
  expect((await tenant.payInvoice(invoice.bolt11)).status).toBe(claim);
  expect(await lookUp()).toEqual({ status: "ok", value: "settled" });
  expect((await tenant.payInvoice(invoice.bolt11)).status).toBe("unknown");
});

test.each([
  ["Alby Hub", quirks.albyHub, "expired"],
  ["Coinos", quirks.coinos(), "pending"],
  ["Zeus", quirks.zeus, "expired"],
])("%s can receive, and an unpaid invoice ends as it reports it", async (_name, payee, state) => {
  let now = 2_000_000_000_000;
  const { platform, lookUp } = await setUp({ payee, billingClock: clockFrom(() => now) });
  expect(await checkCanReceive(platform)).toBeUndefined();
  now += 900_000;
  expect(await lookUp()).toEqual({ status: "ok", value: state });
});

test.each([
  ["LNbits", quirks.lnbits],
  ["Minibits", quirks.minibits],
])("%s is refused for receiving, and its settled_at is not believed", async (_name, payee) => {
  let now = 2_000_000_000_000;
  const { platform, lookUp } = await setUp({ payee, billingClock: clockFrom(() => now) });
  const problem = { reason: "unsuitable", message: expect.stringMatching(/does not report/) };
  expect(await checkCanReceive(platform)).toEqual(problem);
  now += 900_000;
  expect((await lookUp()).status).toBe("unknown");
});

test("a payment whose reply is dropped, and which is then denied once, is found settled", async () => {
  const { tenant, invoice, lookUp } = await setUp({
    payer: quirks.paysWithoutReplying,
    payee: quirks.notFoundOnce(),
    payTimeoutMs: 300,
  });
  // On a loaded machine the time may be up before the request has left.
  await expect.poll(async () => (await tenant.payInvoice(invoice.bolt11)).status).toBe("unknown");
  await expect.poll(lookUp).toMatchObject({ status: "refused", code: "NOT_FOUND" });
  expect(await lookUp()).toEqual({ status: "ok", value: "settled" });
});

test.each(["error", "empty-preimage"])("a payment in flight (%s) is unknown", async (answer) => {
  const payer = quirks.paysLate(answer);
  const { tenant, invoice, lookUp } = await setUp({ payer });
  expect((await tenant.payInvoice(invoice.bolt11)).status).toBe("unknown");
  expect((await lookUp()).value).toBe("pending");
  payer.land();
  expect((await lookUp()).value).toBe("settled");
});

test("a payer's false claim leaves the invoice pending", async () => {
  const { tenant, invoice, lookUp } = await setUp({ payer: quirks.claimsWithoutPaying });
  expect((await tenant.payInvoice(invoice.bolt11)).status).toBe("ok");
  expect((await lookUp()).value).toBe("pending");
});

test("Coinos's 61st request in a minute is refused as rate-limited", async () => {
  const { lookUp } = await setUp({ payee: quirks.coinos(() => 0) });
  await Promise.all(Array.from({ length: 58 }, lookUp));
  expect((await lookUp()).status).toBe("ok");
  expect(await lookUp()).toMatchObject({ status: "refused", code: "RATE_LIMITED" });
});
