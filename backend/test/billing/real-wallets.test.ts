import { describe, expect, test } from "vitest";
import { allOpenBolt11s } from "../../src/platform/lightning/bolt11-records.ts";
import {
  billedRelay,
  cardCharges,
  DAY,
  openWorld,
  UNTIL_CONFIRMED,
} from "../support/billing-cases.ts";
import { freePort } from "../support/free-port.ts";
import { nwcWallets } from "../support/nwc-wallets.ts";
import { quirks } from "../support/wallet-quirks.ts";

/** A tenant with a wallet that speaks NIP-47, and a good card behind it. */
async function autoPaying({ tenant = {}, platform = {}, sats = 10_000, timeouts = {} }) {
  const world = await openWorld({ startWallets: nwcWallets(timeouts) });
  const { sandbox } = world.wallets;
  const { id, nwc_url } = sandbox.create(sats);
  sandbox.setBehaviour(id, tenant);
  sandbox.setBehaviour("platform", platform);
  world.saveWallet(nwc_url);
  world.saveCard("succeeds");
  await world.advance();
  const { invoice } = await billedRelay(world);
  return { world, invoice, spent: () => sats - sandbox.get(id).balance_sats };
}

async function expectPaidOnceByWallet({ world, spent }) {
  await world.advance(DAY);
  expect(world.invoices()).toMatchObject([{ status: "paid", paid_method: "nwc" }]);
  expect([spent(), cardCharges(world), world.tenant().nwc_error]).toEqual([5000, [], null]);
}

const WALLETS = ["albyHub", "coinos", "primal", "lnbits", "minibits", "zeus"];
const behaviourOf = (name) => (name === "coinos" ? quirks.coinos() : quirks[name]);

describe.for(WALLETS)("a tenant's %s wallet", (name) => {
  test("pays $5 as 5,000 sats, once", async () => {
    await expectPaidOnceByWallet(await autoPaying({ tenant: behaviourOf(name) }));
  });

  test("that cannot afford it leaves the invoice to the card", async () => {
    const { world, spent } = await autoPaying({ tenant: behaviourOf(name), sats: 10 });
    await world.advance(UNTIL_CONFIRMED);
    expect([world.invoices()[0].paid_method, spent()]).toEqual(["card", 0]);
    expect(world.tenant().nwc_error).toEqual(expect.any(String));
  });
});

test("a wallet pays and drops its reply, ours says NOT_FOUND once, and no card is charged", async () => {
  const [tenant, platform] = [quirks.paysWithoutReplying, quirks.notFoundOnce()];
  const paying = await autoPaying({ tenant, platform, timeouts: { payTimeoutMs: 500 } });
  await expect.poll(paying.spent).toBe(5000);
  await expectPaidOnceByWallet(paying);
});

test.for(["error", "empty-preimage"])("a payment that lands after an %s counts", async (answer) => {
  const tenant = quirks.paysLate(answer);
  const paying = await autoPaying({ tenant });
  expect(paying.invoice.status).toBe("open");
  tenant.land();
  await expectPaidOnceByWallet(paying);
});

test("a wallet's word and preimage do not make an invoice paid", async () => {
  const { invoice } = await autoPaying({ tenant: quirks.claimsWithoutPaying });
  expect(invoice).toMatchObject({ status: "open", paid_method: null });
});

test("Coinos, which never says expired, serves as the platform's wallet", async () => {
  const { world } = await autoPaying({ platform: quirks.coinos(), sats: 0 });
  await world.advance(UNTIL_CONFIRMED);
  expect([allOpenBolt11s(world.db), world.invoices()[0].paid_method]).toEqual([[], "card"]);
});

test.for(["lnbits", "minibits"])("%s, which has no state, is never paid into", async (name) => {
  const { world, invoice, spent } = await autoPaying({ platform: quirks[name] });
  await expect(world.showQr(invoice)).rejects.toMatchObject({ code: "unavailable" });
  expect([spent(), allOpenBolt11s(world.db)]).toEqual([0, []]);
});

test("the second relay of an NWC URL is used when the first is down", async () => {
  const world = await openWorld({ startWallets: nwcWallets() });
  const { nwc_url } = world.wallets.sandbox.create(5000);
  world.saveWallet(nwc_url.replace("?", `?relay=ws://127.0.0.1:${await freePort()}&`));
  expect((await billedRelay(world)).invoice.paid_method).toBe("nwc");
});
