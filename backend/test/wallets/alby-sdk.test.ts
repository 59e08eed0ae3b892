import { generateSecretKey, getPublicKey } from "nostr-tools/pure";
import { bytesToHex } from "nostr-tools/utils";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { checkCanPay } from "../../src/nostr/nwc/check-wallet.ts";
import { startLightning } from "../support/lightning.ts";

// The SDK takes the global WebSocket as it loads, and Node 20 has none.
vi.stubGlobal("WebSocket", WebSocket);
vi.spyOn(console, "info").mockImplementation(() => {});
const { NWCClient, NWCWalletService, NWCWalletServiceKeyPair } = await import("@getalby/sdk/nwc");

const lightning = await startLightning();
afterAll(lightning.close);
const terms = { amountSats: 21, description: "One month", expirySeconds: 900 };

test.each([
  ["NIP-44", true],
  ["NIP-04, for want of an info event", false],
])("our client works against Alby's wallet service over %s", async (_name, announces) => {
  const platform = lightning.connect(lightning.wallets.platform().nwc_url);
  const { value: invoice } = await platform.makeInvoice(terms);
  const [walletKey, clientKey] = [generateSecretKey(), generateSecretKey()];
  const keys = new NWCWalletServiceKeyPair(bytesToHex(walletKey), getPublicKey(clientKey));
  const methods = ["get_info", "make_invoice", "lookup_invoice", "pay_invoice"];
  const service = new NWCWalletService({ relayUrl: lightning.relayUrl });
  if (announces) await service.publishWalletServiceInfoEvent(keys.walletSecret, methods, []);
  const asked = [];
  const answering = (result) => async (params) => {
    asked.push(params);
    return { result, error: undefined };
  };
  const listening = vi.spyOn(lightning.relay.hub, "listen");
  const unsubscribe = await service.subscribe(keys, {
    getInfo: async () => ({ result: { alias: "Alby", methods } }),
    makeInvoice: answering({ invoice: invoice.bolt11, payment_hash: invoice.paymentHash }),
    lookupInvoice: answering({ state: "settled", payment_hash: invoice.paymentHash }),
    payInvoice: answering({ preimage: "ab".repeat(32) }),
  });
  onTestFinished(async () => {
    listening.mockRestore();
    await unsubscribe();
    service.close();
  });
  await expect.poll(() => listening.mock.calls.length).toBe(1);

  const query = `relay=${lightning.relayUrl}&secret=${bytesToHex(clientKey)}`;
  const wallet = lightning.connect(`nostr+walletconnect://${keys.walletPubkey}?${query}`);
  expect(await checkCanPay(wallet)).toBeUndefined();
  expect(await wallet.makeInvoice(terms)).toEqual({ status: "ok", value: invoice });
  expect((await wallet.payInvoice(invoice.bolt11)).status).toBe("ok");
  expect((await wallet.lookupInvoice(invoice.paymentHash)).value).toBe("settled");
  expect(asked).toEqual([
    { amount: 21_000, description: "One month", expiry: 900 },
    { invoice: invoice.bolt11 },
    { payment_hash: invoice.paymentHash },
  ]);
});

test("Alby's client works against sandbox wallets, in both encryptions", async () => {
  const [payer, payee] = [["nip44_v2"], ["nip04"]].map((encryptions) => {
    const { id, nwc_url } = lightning.wallets.create(100);
    lightning.wallets.setBehaviour(id, { encryptions });
    const client = new NWCClient({ nostrWalletConnectUrl: nwc_url });
    onTestFinished(() => client.close());
    return client;
  });
  vi.spyOn(console, "warn").mockImplementation(() => {});
  vi.spyOn(console, "error").mockImplementation(() => {});
  expect((await payer.getInfo()).methods).toContain("pay_invoice");
  const { invoice, payment_hash } = await payee.makeInvoice({ amount: 21_000 });
  const { preimage } = await payer.payInvoice({ invoice });
  expect(await payee.lookupInvoice({ payment_hash })).toMatchObject({ state: "settled", preimage });
  expect(await payer.lookupInvoice({ invoice })).toMatchObject({ type: "outgoing" });
  expect(await payer.getBalance()).toEqual({ balance: 79_000 });
  await expect(payer.payInvoice({ invoice })).rejects.toMatchObject({ code: "PAYMENT_FAILED" });
  await expect(payer.listTransactions({})).rejects.toMatchObject({ code: "NOT_IMPLEMENTED" });
});
