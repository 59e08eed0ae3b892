import { readFileSync } from "node:fs";
import Stripe from "stripe";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { PRICE_IDS } from "../../src/sandbox/stripe/prices.ts";
import { apiClient, clientFor, newKey, newRelay, newTenant } from "../support/api-client.ts";
import { DAY } from "../support/billing-cases.ts";
import { runMoorage } from "../support/run-moorage.ts";
import { advance, connectWallet, invoicesOf, newInvoice } from "../support/sandbox-billing.ts";
import { SECRET_KEY, simulatedStripe, WEBHOOK_SECRET } from "../support/stripe-simulator.ts";

const adminKey = newKey();
let moorage;
let admin;

beforeAll(async () => {
  moorage = await runMoorage({ env: { ADMINS: adminKey.pubkey, RATE_LIMITS: "on" } });
  admin = clientFor(moorage, adminKey);
});
afterAll(() => moorage.stop());

const saveCard = (tenant, outcome) =>
  tenant.post("/sandbox/cards", { tenant: tenant.pubkey, outcome });

test("sign-ups that race make one customer", async () => {
  const tenant = clientFor(moorage);
  const answers = await Promise.all([1, 2, 3, 4].map(() => tenant.post("/tenants")));
  const customers = new Set(answers.map(({ data }) => data.stripe_customer_id));
  expect([...customers]).toEqual([expect.stringMatching(/^cus_/)]);
});

test("requests that race get one BOLT11, until there are too many", async () => {
  const tenant = await newTenant(moorage);
  const { id } = await newInvoice(tenant);
  const ask = () => tenant.get(`/invoices/${id}/bolt11`);
  const answers = await Promise.all(Array.from({ length: 60 }, ask));
  const given = answers.flatMap(({ data }) => data ?? []);
  expect(new Set(given.map(({ bolt11 }) => bolt11)).size).toBe(1);
  expect(given[0].amount_sats).toBe(5000);
  expect(answers.map(({ code }) => code)).toContain("rate-limited");
});

test("paying now says what stands in the way, and pays once nothing does", async () => {
  const tenant = await newTenant(moorage);
  const { id } = await newInvoice(tenant);
  const pay = (method) => tenant.post(`/invoices/${id}/pay`, { method });
  expect(await pay("cash")).toMatchObject({ status: 422, code: "invalid-field" });
  expect(await pay("nwc")).toMatchObject({
    status: 402,
    error: expect.stringMatching(/No wallet/),
  });
  await connectWallet(tenant, 10);
  await saveCard(tenant, "declines");
  await advance(tenant);
  expect(await pay("nwc")).toMatchObject({ status: 402, code: "payment-failed" });
  expect(await pay("card")).toMatchObject({
    status: 402,
    error: expect.stringMatching(/declined/),
  });

  await tenant.get(`/invoices/${id}/bolt11`);
  await saveCard(tenant, "succeeds");
  await advance(tenant);
  expect((await pay("card")).data).toMatchObject({ status: "paid", paid_method: "card" });
  expect(await pay("card")).toMatchObject({ status: 400, code: "invoice-not-open" });
  expect((await tenant.get(`/invoices/${id}/bolt11`)).code).toBe("invoice-not-open");
});

test("a card saved on the portal's page pays what is owed", async () => {
  const tenant = await newTenant(moorage);
  await newInvoice(tenant);
  const session = (back) =>
    tenant.get(`/tenants/${tenant.pubkey}/stripe/session?return_url=${encodeURIComponent(back)}`);
  for (const foreign of [
    "https://other.example/",
    "//other.example",
    `${moorage.url}@other.example`,
  ]) {
    expect(await session(foreign)).toMatchObject({ status: 400, field: "return_url" });
  }
  const { url } = (await session(`${moorage.url}/app/billing`)).data;
  const form = { method: "POST", body: "outcome=succeeds", redirect: "manual" };
  const saved = await tenant.raw(new URL(url).pathname, form);
  expect(saved.headers.get("location")).toBe(`${moorage.url}/app/billing`);
  await advance(tenant);
  expect(await invoicesOf(tenant)).toMatchObject([{ paid_method: "card" }]);
});

test("a wallet is saved only if it answers, and its URL is not kept in the clear", async () => {
  const tenant = await newTenant(moorage);
  const { nwc_url } = await connectWallet(tenant, 1);
  const nobody = nwc_url.replace(/\/\/\w{64}/, `//${newKey().pubkey}`);
  for (const bad of ["https://wallet.example", nwc_url.replace(/&secret=\w+/, ""), nobody]) {
    const refusal = await tenant.put(`/tenants/${tenant.pubkey}`, { nwc_url: bad });
    expect(refusal).toMatchObject({ status: 422, code: "invalid-nwc-url", field: "nwc_url" });
  }
  const stored = ["", "-wal"].map((end) => readFileSync(`${moorage.dataDir}/platform.db${end}`));
  expect(Buffer.concat(stored).includes(new URL(nwc_url).searchParams.get("secret"))).toBe(false);
});

test("admins find invoices by tenant, status and number", async () => {
  const tenant = await newTenant(moorage);
  const { id, number } = await newInvoice(tenant);
  const found = async (query) =>
    (await admin.get(`/invoices?${query}`)).data.map((each) => each.id);
  expect(await found(`tenant=${tenant.pubkey}&status=open`)).toEqual([id]);
  expect(await found(`q=${number}`)).toEqual([id]);
  expect(await found("status=overdue")).not.toContain(id);
  await advance(tenant, 7 * DAY);
  expect(await found("status=overdue")).toContain(id);
});

test("the sandbox refuses to go back in time, or to save a stranger's card", async () => {
  const back = await admin.post("/sandbox/clock", { advance_seconds: -1 });
  expect(back).toMatchObject({ status: 422, field: "advance_seconds" });
  expect(await saveCard(clientFor(moorage), "succeeds")).toMatchObject({ code: "not-found" });
});

describe("a real deployment", () => {
  async function deploy(env = {}) {
    const real = { PUBLIC_URL: "https://moorage.example", ENCRYPTION_SECRET: "e".repeat(32) };
    const deployment = await runMoorage({ env: { ...real, ...env } });
    onTestFinished(() => deployment.stop());
    return { deployment, tenant: await newTenant(deployment) };
  }

  test("without Stripe offers the free plan alone, and its billing routes say so", async () => {
    const { tenant } = await deploy();
    const paid = await tenant.post("/relays", { subdomain: "paid-club", plan: "basic" });
    expect(paid.code).toBe("invalid-plan");
    expect(await invoicesOf(tenant)).toEqual([]);
    expect((await tenant.get(`/tenants/${tenant.pubkey}/stripe/session`)).code).toBe("unavailable");
    expect((await tenant.post("/stripe/webhook", {})).code).toBe("webhook-error");
    expect((await tenant.post("/sandbox/clock", { advance_seconds: 0 })).code).toBe("not-found");
  });

  test("without NWC_URL takes cards alone, and acts only on signed webhooks", async () => {
    const wallClock = { millis: Date.now, seconds: () => Math.floor(Date.now() / 1000) };
    const { sim } = await simulatedStripe({ billingClock: wallClock });
    const { deployment, tenant } = await deploy({
      STRIPE_API_URL: `http://127.0.0.1:${sim.port}`,
      STRIPE_SECRET_KEY: SECRET_KEY,
      STRIPE_WEBHOOK_SECRET: WEBHOOK_SECRET,
      STRIPE_PRICE_BASIC: PRICE_IDS.basic,
      STRIPE_PRICE_GROWTH: PRICE_IDS.growth,
    });
    await newRelay(tenant, { plan: "basic" });
    await expect.poll(() => invoicesOf(tenant)).toMatchObject([{ status: "open" }]);
    const [{ id, customer }] = await invoicesOf(tenant);
    expect((await tenant.get(`/invoices/${id}/bolt11`)).code).toBe("unavailable");

    async function deliver(type, object, signing = {}) {
      const payload = JSON.stringify({ id: `evt_${type}`, type, data: { object } });
      const options = { payload, secret: WEBHOOK_SECRET, ...signing };
      const headers = { "stripe-signature": Stripe.webhooks.generateTestHeaderString(options) };
      const init = { method: "POST", body: payload, headers };
      return (await apiClient(deployment.url).raw("/stripe/webhook", init)).json();
    }
    sim.saveCard(customer, "succeeds");
    for (const signing of [{ secret: "whsec_other" }, { timestamp: wallClock.seconds() - 400 }]) {
      const refusal = await deliver("customer.updated", { id: customer }, signing);
      expect(refusal.code).toBe("webhook-error");
      expect(refusal.error).not.toContain(WEBHOOK_SECRET.slice(-4));
    }
    expect((await deliver("charge.captured", { id: "ch_1", customer })).code).toBe("ok");
    expect((await deliver("invoice.paid", { id: "in_1", customer: "cus_other" })).code).toBe("ok");
    expect(await deliver("customer.updated", { id: customer })).toEqual({ data: null, code: "ok" });
    await expect.poll(() => invoicesOf(tenant)).toMatchObject([{ paid_method: "card" }]);
  });
});
