import { createHash } from "node:crypto";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import bolt11 from "bolt11";
import { expect, onTestFinished, test } from "vitest";
import { clockFrom } from "../../src/nostr/clock.ts";
import { startLightning } from "../support/lightning.ts";

const terms = { amountSats: 5000, description: "One month", expirySeconds: 900 };

async function setUp(options = {}) {
  const lightning = await startLightning(options);
  onTestFinished(lightning.close);
  const call = async (path, body?) => {
    const text = typeof body === "string" ? body : JSON.stringify(body);
    const init = body === undefined ? {} : { method: "POST", body: text };
    const response = await fetch(`${lightning.url}/sandbox/${path}`, init);
    return { status: response.status, ...(await response.json()) };
  };
  return { ...lightning, call };
}

function temporaryFolder() {
  const folder = mkdtempSync(`${tmpdir()}/moorage-wallets-`);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test("a phone pays a signed invoice once, and only until billing time passes its expiry", async () => {
  let now = 2_000_000_000;
  const { call, connect } = await setUp({ billingClock: clockFrom(() => now * 1000) });
  const { data: made } = await call("wallets", { balance_sats: 10 });
  const { value: invoice } = await connect(made.nwc_url).makeInvoice(terms);
  const { value: late } = await connect(made.nwc_url).makeInvoice(terms);
  const decoded = bolt11.decode(invoice.bolt11);
  expect(decoded).toMatchObject({ satoshis: 5000, timestamp: now });
  expect(made.nwc_url).toContain(decoded.payeeNodeKey.slice(2));

  const { data } = await call("pay", { bolt11: `lightning:${invoice.bolt11}`.toUpperCase() });
  expect(createHash("sha256").update(data.preimage, "hex").digest("hex")).toBe(invoice.paymentHash);
  now += 900;
  for (const { bolt11: text } of [invoice, late]) {
    const refusal = { status: 400, code: "invoice-not-open" };
    expect(await call("pay", { bolt11: text })).toMatchObject(refusal);
  }
  const richer = { ...made, balance_sats: 5010 };
  expect(await call(`wallets/${made.id}`)).toEqual({ status: 200, code: "ok", data: richer });
});

test("bad requests get the API's envelope", async () => {
  const { call } = await setUp();
  for (const [path, body, status, code] of [
    ["wallets", { balance_sats: -1 }, 422, "invalid-field"],
    ["wallets", { balance_sats: 0.5 }, 422, "invalid-field"],
    ["wallets", "{", 400, "bad-request"],
    ["wallets/nobody", undefined, 404, "not-found"],
    ["pay", {}, 422, "invalid-field"],
    ["pay", { bolt11: "lnbc1" }, 404, "not-found"],
    ["pay", { bolt11: "x".repeat(20_000) }, 413, "too-large"],
  ]) {
    expect(await call(path, body)).toMatchObject({ status, code, error: expect.any(String) });
  }
});

test("the files of a running sandbox, as a kill would leave them, hold all its state", async () => {
  const [folder, copy] = [temporaryFolder(), temporaryFolder()];
  const before = await setUp({ folder });
  const { value: invoice } = await before
    .connect(before.wallets.platform().nwc_url)
    .makeInvoice(terms);
  before.wallets.pay(invoice.bolt11);
  cpSync(folder, copy, { recursive: true });

  const { wallets, connect, relay } = await setUp({ folder: copy });
  const { nwc_url, balance_sats } = wallets.platform();
  expect(balance_sats).toBe(5000);
  expect((await connect(nwc_url).lookupInvoice(invoice.paymentHash)).value).toBe("settled");
  expect(relay.hub.stored([{}]).map(({ kind }) => kind)).toEqual([13194]);
});
